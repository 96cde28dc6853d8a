#include "ui/panels/stem_wave.h"

#include "core/project/mixer.h"
#include "ui/style/theme.h"

#include <QPainter>

namespace unbraid {

StemWave::StemWave(Workbench& bench, StemId stem) : bench_(bench), stem_(stem) {
    setAccessibleName(tr("Waveform"));
    setAttribute(Qt::WA_TransparentForMouseEvents);
    setFixedHeight(18);
    connect(&bench.shapes, &StemShapes::changed, this, qOverload<>(&StemWave::update));
    connect(&bench.document, &Document::projectChanged, this, qOverload<>(&StemWave::update));
    connect(&bench.transport, &Transport::positionChanged, this, [this](double seconds) {
        const int x = qRound(bench_.viewport.wholeCanvas(rect()).xOf(seconds));
        if (std::exchange(playhead_, x) != x) {
            update();
        }
    });
}

void StemWave::paintEvent(QPaintEvent* /*event*/) {
    const Project& project = bench_.document.project();
    const StemShape* shape = bench_.shapes.of(stem_);
    const Stem* stem = project.stem(stem_);
    if (!shape || !stem) {
        return;
    }
    const std::vector<StemId> leaves = project.leaves();
    const auto leaf = std::ranges::find(leaves, stem_);
    const bool heard = leaf == leaves.end() || mixerGains(project)[leaf - leaves.begin()] > 0;
    QPainter painter(this);
    const Index count = shape->levels.size();
    for (Index x = 0; x < width(); ++x) {
        const Index first = x * count / width();
        const float level =
            shape->levels.segment(first, std::max<Index>((x + 1) * count / width() - first, 1)).maxCoeff();
        const double size = std::max(1.0, height() * std::pow(level, 0.7)); // So that a quiet stem has a shape too.
        painter.fillRect(QRectF(x, (height() - size) / 2, 1, size),
                         withAlpha(QColor(stem->colour), heard ? 0.9 : 0.25));
    }
    if (playhead_ > 0) {
        painter.fillRect(playhead_, 0, 1, height(), palette().text());
    }
}

} // namespace unbraid
