#pragma once

#include "ui/files/file_actions.h"

#include <QWidget>

namespace unbraid {

/// What the window shows while no song is open: how to begin.
class WelcomePage : public QWidget {
    Q_OBJECT

public:
    WelcomePage(FileActions& files, QAction* openDemo);
};

} // namespace unbraid
