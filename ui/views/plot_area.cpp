#include "ui/views/plot_area.h"

#include "ui/style/layout.h"
#include "ui/views/activations_view.h"
#include "ui/views/beat_ruler.h"
#include "ui/views/cost_view.h"
#include "ui/views/overview.h"
#include "ui/views/spectra_view.h"
#include "ui/views/spectrogram_view.h"

namespace unbraid {

PlotArea::PlotArea(Workbench& bench) : QSplitter(Qt::Vertical) {
    auto* overview = new Overview(bench);
    auto* ruler = new BeatRuler(bench);
    auto* spectrogram = new SpectrogramView(bench);
    auto* spectra = new SpectraView(bench);
    auto* cost = new CostView(bench.document);
    auto* corner = new QWidget;
    corner->setObjectName("corner");
    corner->setFixedHeight(overview->height() + ruler->height());
    spectra->setMinimumWidth(cost->minimumWidth());

    upper_->addWidget(stackOf({corner, spectra}, spectra));
    upper_->addWidget(stackOf({overview, ruler, spectrogram}, spectrogram));
    lower_->addWidget(cost);
    lower_->addWidget(new ActivationsView(bench));
    setObjectName("plots");
    upper_->setObjectName("upperPlots");
    lower_->setObjectName("lowerPlots");
    for (const auto& [row, other] : {std::pair(upper_, lower_), std::pair(lower_, upper_)}) {
        addWidget(row);
        row->setChildrenCollapsible(false);
        row->setStretchFactor(1, 1);
        connect(row, &QSplitter::splitterMoved, other, [from = row, to = other] { to->setSizes(from->sizes()); });
    }
    setChildrenCollapsible(false);
    setStretchFactor(0, 1);
    resetSizes();
    connect(ruler, &BeatRuler::renameAsked, this, &PlotArea::markerRenameAsked);
    for (const Plot* plot : findChildren<Plot*>()) {
        connect(plot, &Plot::pointedAt, this, &PlotArea::pointedAt);
    }
}

void PlotArea::showFactors(bool on) {
    upper_->widget(0)->setVisible(on);
    lower_->setVisible(on);
}

void PlotArea::resetSizes() {
    constexpr int kSpectraWidth = 120;
    constexpr int kActivationsHeight = 150;
    for (QSplitter* row : {upper_, lower_}) {
        row->setSizes({kSpectraWidth, std::max(width() - kSpectraWidth, 200)});
    }
    setSizes({std::max(height() - kActivationsHeight, 200), kActivationsHeight});
}

} // namespace unbraid
