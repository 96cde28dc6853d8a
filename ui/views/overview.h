#pragma once

#include "ui/views/song_plot.h"

namespace unbraid {

/// The waveform of the whole song, with the part that is in view, the loop and the doubtful stretches.
class Overview : public SongPlot {
    Q_OBJECT

public:
    explicit Overview(Workbench& bench);
    ~Overview() override;

protected:
    void drawPicture(QPainter& painter) override;
    void drawOverlay(QPainter& painter) override;
    void press(const QMouseEvent& event) override;
    void moveTo(const QMouseEvent& event) override;
    void release(const QMouseEvent& event) override;

private:
    /// What a drag moves.
    enum class Handle { View, ViewStart, ViewEnd, Loop };

    struct Grab {
        Handle handle = Handle::View;
        double at = 0; ///< As a fraction of the song.
        Extent view;
        bool moved = false;
    };

    void measureSong();
    double fractionAt(const QMouseEvent& event) const;
    Handle handleAt(const QMouseEvent& event) const;
    Canvas whole() const { return bench().viewport.wholeCanvas(area()); }

    std::vector<float> levels_; ///< Of equal parts of the song. The loudest is 1.
    Jobs::Id job_ = 0;
    std::optional<Grab> grab_;
};

} // namespace unbraid
