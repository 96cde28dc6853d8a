#pragma once

#include "ui/workbench/workbench.h"

#include <QFrame>

class QLabel;

namespace unbraid {

/// Shows the last warning or failure. One about a step goes with the next step that succeeds, and a standing one when
/// it stops being true.
class Banner : public QFrame {
    Q_OBJECT

public:
    explicit Banner(Workbench& bench);

private:
    void announce(const QString& message, Severity severity);
    void keepWhatStands();

    const Document& document_;
    QLabel* sign_;
    QLabel* text_;
    QStringList closed_; ///< By the user.
};

} // namespace unbraid
