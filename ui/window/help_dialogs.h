#pragma once

#include <QDialog>

class QMenuBar;

namespace unbraid {

/// Lists the keys of the menus' actions, and what the mouse does.
class ShortcutSheet : public QDialog {
    Q_OBJECT

public:
    ShortcutSheet(const QMenuBar& menus, QWidget* parent);
};

/// The version, the licence, and whose work the program builds on.
class AboutBox : public QDialog {
    Q_OBJECT

public:
    explicit AboutBox(QWidget* parent);
};

} // namespace unbraid
