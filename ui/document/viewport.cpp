#include "ui/document/viewport.h"

namespace unbraid {
namespace {

constexpr QRectF kUnitSquare(0, 0, 1, 1);

} // namespace

double Canvas::xOf(double seconds) const {
    return rect.left() + rect.width() * (seconds - when.begin) / (when.end - when.begin);
}

double Canvas::yOf(double hertz) const {
    const double height = logarithmic ? std::log(std::max(hertz, 1.0) / lowHertz) / std::log(highHertz / lowHertz)
                                      : (hertz - lowHertz) / (highHertz - lowHertz);
    return rect.bottom() - rect.height() * height;
}

double Canvas::secondsAt(double x) const {
    return std::lerp(when.begin, when.end, (x - rect.left()) / rect.width());
}

double Canvas::hertzAt(double y) const {
    const double height = (rect.bottom() - y) / rect.height();
    return logarithmic ? lowHertz * std::pow(highHertz / lowHertz, height) : std::lerp(lowHertz, highHertz, height);
}

PaintPoint Canvas::pointAt(QPointF pixel) const {
    return {std::clamp(secondsAt(pixel.x()), when.begin, when.end),
            std::clamp(hertzAt(pixel.y()), std::max(lowHertz, 1.0), highHertz)};
}

QRectF Canvas::rectOf(const Patch& patch) const {
    const auto x = [&](double seconds) { return std::clamp(xOf(seconds), rect.left() - 4, rect.right() + 4); };
    const auto y = [&](double hertz) { return std::clamp(yOf(hertz), rect.top() - 4, rect.bottom() + 4); };
    return {QPointF(x(patch.when.begin), y(patch.highHertz)), QPointF(x(patch.when.end), y(patch.lowHertz))};
}

Viewport::Viewport(const Document& document) : document_(document) {
    connect(&document, &Document::opened, this, &Viewport::showAll);
    connect(&document, &Document::shownFitChanged, this,
            [this] { setExtent(Dimension::Components, extent(Dimension::Components)); });
}

void Viewport::setExtent(Dimension dimension, Extent extent) {
    const double size = std::clamp(extent.size(), smallest(dimension), 1.0);
    const double from = std::clamp(extent.from, 0.0, 1 - size);
    // Pushing against an end changes an extent by rounding alone, which is not worth a new picture.
    if (Extent& shown = extents_[static_cast<int>(dimension)];
        std::abs(from - shown.from) + std::abs(size - shown.size()) > 1e-12) {
        shown = {from, from + size};
        emit moved(dimension);
    }
}

void Viewport::zoom(Dimension dimension, double factor, double anchor) {
    const double size = std::clamp(extent(dimension).size() / factor, smallest(dimension), 1.0);
    const double from = extent(dimension).at(anchor) - anchor * size;
    setExtent(dimension, {from, from + size});
}

void Viewport::pan(Dimension dimension, double fraction) {
    setExtent(dimension, {extent(dimension).at(fraction), extent(dimension).at(1 + fraction)});
}

void Viewport::showAll() {
    for (const Dimension dimension : {Dimension::Time, Dimension::Frequency, Dimension::Components}) {
        setExtent(dimension, {});
    }
}

void Viewport::show(const Patch& patch) {
    const QRectF part = wholeCanvas(kUnitSquare).rectOf(patch) & kUnitSquare;
    setExtent(Dimension::Time, {part.left(), part.right()});
    setExtent(Dimension::Frequency, {1 - part.bottom(), 1 - part.top()});
}

void Viewport::reveal(double seconds) {
    if (const double x = canvas(kUnitSquare).xOf(seconds); x < 0 || x > 1) {
        pan(Dimension::Time, x - 0.02);
    }
}

Canvas Viewport::canvas(const QRectF& rect) const {
    const Canvas whole = wholeCanvas(kUnitSquare);
    const Extent time = extent(Dimension::Time);
    const Extent band = extent(Dimension::Frequency);
    return {rect,
            {whole.secondsAt(time.from), whole.secondsAt(time.to)},
            whole.hertzAt(1 - band.from),
            whole.hertzAt(1 - band.to),
            look_.logarithmic};
}

Canvas Viewport::wholeCanvas(const QRectF& rect) const {
    constexpr double kLowestHertz = 30;
    const Project& project = document_.project();
    return {rect,
            {0, project.empty() ? 1 : std::max(project.audio().seconds(), 1e-3)},
            look_.logarithmic ? kLowestHertz : 0,
            project.empty() ? 20000 : std::max(project.audio().rate() / 2.0, 2 * kLowestHertz),
            look_.logarithmic};
}

void Viewport::changeLook(const std::function<void(Look&)>& change) {
    const Look before = look_;
    const Canvas shown = canvas(kUnitSquare);
    change(look_);
    for (int* adjustment : {&look_.brightness, &look_.contrast}) {
        *adjustment = std::clamp(*adjustment, -Look::kMostAdjustment, Look::kMostAdjustment);
    }
    if (look_.logarithmic != before.logarithmic) {
        show({shown.when, shown.lowHertz, shown.highHertz});
    }
    if (look_ != before) {
        emit lookChanged();
    }
}

double Viewport::smallest(Dimension dimension) const {
    if (dimension == Dimension::Time) {
        constexpr double kShortestSeconds = 0.1; // About four frames.
        return std::min(1.0, kShortestSeconds / wholeCanvas(kUnitSquare).when.end);
    }
    if (dimension == Dimension::Frequency) {
        return look_.logarithmic ? 0.03 : 0.005;
    }
    const FitPtr fit = document_.shownFit();
    return fit ? 2.0 / std::max<std::size_t>(2, fit->factors.components.size()) : 1;
}

} // namespace unbraid
