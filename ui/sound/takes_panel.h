#pragma once

#include "ui/sound/take_model.h"
#include "ui/sound/transport.h"

#include <QWidget>

class QLabel;
class QTreeView;

namespace unbraid {

class TakeDetails;

/// The list of takes and examples, above the details of the one that is chosen.
class TakesPanel : public QWidget {
    Q_OBJECT

public:
    TakesPanel(Document& document, Transport& transport, QWidget* parent);

private:
    void chooseAfterReset();
    void showChosen();

    TakeModel model_;
    std::vector<std::weak_ptr<const Audio>> listed_;
    QLabel* invitation_;
    QTreeView* list_;
    TakeDetails* details_;
};

} // namespace unbraid
