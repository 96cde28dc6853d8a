#include "ui/sound/recording_bar.h"

#include "ui/controls/controls.h"
#include "ui/sound/clock_text.h"
#include "ui/sound/level_meter.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace unbraid {

RecordingBar::RecordingBar(const Document& document, Studio& studio, QWidget* parent)
    : QFrame(parent), document_(document), studio_(studio), clock_(plainLabel()), advice_(plainLabel()),
      meter_(new LevelMeter) {
    setAccessibleName(tr("Recording"));
    setObjectName("recordingBar");
    setStyleSheet("#recordingBar { background: rgba(229, 72, 77, 50); border-left: 4px solid #E5484D; }");
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);

    QFont large = font();
    large.setBold(true);
    large.setPointSizeF(1.3 * large.pointSizeF());
    clock_->setFont(large);
    clock_->setWordWrap(false);
    clock_->setMinimumWidth(QFontMetrics(large).horizontalAdvance(tr("Ready in %1").arg(Studio::kLongestCountIn)));
    auto* stop = explainedButton<QPushButton>(tr("Done"), tr("Stop, and keep what was recorded (Space)"));
    stop->setFocusPolicy(Qt::TabFocus);

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(14, 6, 8, 6);
    row->setSpacing(12);
    row->addWidget(clock_);
    row->addWidget(advice_, 1);
    row->addWidget(meter_);
    row->addWidget(stop);

    connect(stop, &QPushButton::clicked, &studio, &Studio::stop);
    connect(&studio, &Studio::planChanged, this, &RecordingBar::showPlan);
    connect(&studio, &Studio::progressed, this, &RecordingBar::showProgress);
    showPlan();
}

void RecordingBar::showPlan() {
    const std::optional<TakePlan>& plan = studio_.plan();
    setVisible(plan.has_value());
    if (!plan) {
        return;
    }
    const Stem* stem = plan->stem ? document_.project().stem(*plan->stem) : nullptr;
    if (plan->when) {
        advice_->setText(stem ? tr("Sing or hum the part of “%1”. Headphones work best.").arg(stem->name)
                              : tr("Sing or hum the part that you want. Headphones work best."));
    } else {
        advice_->setText(stem ? tr("Play a few seconds that sound like “%1”.").arg(stem->name)
                              : tr("Play a few seconds of the kind of sound that you want."));
    }
    meter_->clear();
    showProgress(0);
}

void RecordingBar::showProgress(float peak) {
    const double seconds = studio_.elapsed();
    clock_->setText(seconds < 0 ? tr("Ready in %1").arg(locale().toString(static_cast<int>(std::ceil(-seconds))))
                                : tr("● %1").arg(clockText(std::floor(seconds))));
    meter_->showPeak(peak);
}

} // namespace unbraid
