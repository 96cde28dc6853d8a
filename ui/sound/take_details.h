#pragma once

#include "ui/sound/takes.h"
#include "ui/sound/transport.h"

#include <QWidget>

class QComboBox;
class QDoubleSpinBox;
class QFormLayout;
class QHBoxLayout;
class QLabel;
class QPushButton;

namespace unbraid {

/// All that can be done to one take or example, except renaming it.
class TakeDetails : public QWidget {
    Q_OBJECT

public:
    TakeDetails(Document& document, Transport& transport);

    void present(const Recorded& recorded);

    /// Writes it as WAV. A take is padded to begin where the song does, so that the two line up in any editor.
    void exportTo(const QString& path);

private:
    void change(const QString& text, const std::optional<Recorded>& changed, Gesture gesture = Gesture::None);
    void offerPlaces(const std::vector<double>& starts);
    Recorded shownInSong() const;
    void nudge(double start);
    void moveToStem();
    void listen(bool on);
    void askToExport();

    Document& document_;
    Transport& transport_;
    Recorded shown_;
    Gesture nudging_ = newGesture();
    Jobs::Id preparing_ = 0;
    QFormLayout* form_;
    QComboBox* stem_;
    QDoubleSpinBox* start_;
    QLabel* match_;
    QHBoxLayout* others_;
    QPushButton* listen_;
};

} // namespace unbraid
