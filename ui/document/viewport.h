#pragma once

#include "ui/document/document.h"

#include <QRectF>
#include <array>

namespace unbraid {

/// What a view can be zoomed and panned along.
enum class Dimension { Time, Frequency, Components };

/// A part of a dimension, where 0 is its start and 1 its end.
struct Extent {
    double from = 0;
    double to = 1;

    double size() const { return to - from; }
    /// From a fraction of this part to one of the whole, and back.
    double at(double fraction) const { return from + fraction * size(); }
    double fractionOf(double position) const { return (position - from) / size(); }
    bool operator==(const Extent&) const = default;
};

/// A rectangle of pixels that shows a stretch of time and a band of frequencies.
struct Canvas {
    QRectF rect;
    TimeRange when{0, 1};
    double lowHertz = 1;
    double highHertz = 2;
    bool logarithmic = true;

    double xOf(double seconds) const;
    double yOf(double hertz) const;
    double secondsAt(double x) const;
    double hertzAt(double y) const;

    QPointF pixelOf(const PaintPoint& point) const { return {xOf(point.seconds), yOf(point.hertz)}; }
    /// The nearest point in view.
    PaintPoint pointAt(QPointF pixel) const;
    /// Cut off a little way outside `rect`.
    QRectF rectOf(const Patch& patch) const;

    bool operator==(const Canvas&) const = default;
};

/// How the spectrogram is drawn.
struct Look {
    enum class Shows { Stems, CurrentStem, Song, Model, Missed };

    Shows shows = Shows::Stems;
    bool logarithmic = true;
    bool paint = true;
    int brightness = 0; ///< In decibels.
    int contrast = 0;   ///< Decibels taken off the range from black to white.
    int windowMilliseconds = 93;

    static constexpr int kMostAdjustment = 30;
    bool operator==(const Look&) const = default;
};

/// Which part of the song the views show, and how. They share it, so their axes move together.
class Viewport : public QObject {
    Q_OBJECT

public:
    explicit Viewport(const Document& document);

    Extent extent(Dimension dimension) const { return extents_[static_cast<int>(dimension)]; }
    /// Keeps it inside the whole, and no smaller than is of use.
    void setExtent(Dimension dimension, Extent extent);
    /// A factor above 1 zooms in. What lies at the fraction `anchor` of the view stays there.
    void zoom(Dimension dimension, double factor, double anchor = 0.5);
    /// By a fraction of the view.
    void pan(Dimension dimension, double fraction);
    void showAll();
    void show(const Patch& patch);
    /// Turns the page if a moment is out of view.
    void reveal(double seconds);

    /// What is in view, and all that there is, laid over `rect`.
    Canvas canvas(const QRectF& rect) const;
    Canvas wholeCanvas(const QRectF& rect) const;

    const Look& look() const { return look_; }
    void changeLook(const std::function<void(Look&)>& change);

signals:
    void moved(unbraid::Dimension dimension);
    void lookChanged();

private:
    double smallest(Dimension dimension) const;

    const Document& document_;
    std::array<Extent, 3> extents_;
    Look look_;
};

} // namespace unbraid
