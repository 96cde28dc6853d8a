#include "ui/window/status_line.h"

#include "ui/style/layout.h"

#include <QProgressBar>
#include <QPushButton>

namespace unbraid {

StatusLine::StatusLine(Workbench& bench)
    : bench_(bench), pointed_(plainLabel()), message_(captionLabel()), job_(plainLabel()),
      progress_(explained(new QProgressBar, tr("Progress"), tr("How much of the work is done"))),
      cancel_(explainedButton<QPushButton>(tr("Cancel"), tr("Stop this work, and keep what there was before it"))),
      resume_(explainedButton<QPushButton>(tr("Separate"), tr("Bring the stems up to date with your hints"))) {
    setSizeGripEnabled(false);
    pointed_->setWordWrap(false);
    pointed_->setMinimumWidth(200);
    pointed_->setIndent(8);
    message_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    message_->setMinimumHeight(24);
    job_->setWordWrap(false);
    progress_->setTextVisible(false);
    progress_->setFixedWidth(140);
    cancel_->setObjectName("cancel");
    resume_->setObjectName("resume");
    addWidget(pointed_);
    addWidget(message_, 1);
    for (QWidget* widget : std::initializer_list<QWidget*>{job_, progress_, cancel_, resume_}) {
        addPermanentWidget(widget);
    }
    for (QPushButton* button : {cancel_, resume_}) {
        button->setFixedHeight(22);
        button->setAutoDefault(true);
        button->setFocusPolicy(Qt::TabFocus); // A click would leave the focus on a button that is about to hide.
    }

    Document& document = bench.document;
    noteTimer_.setSingleShot(true);
    connect(&noteTimer_, &QTimer::timeout, this, &StatusLine::showMessageLine);
    connect(&document, &Document::told, this, [this](const QString& text, Severity severity) {
        if (severity == Severity::Note) {
            note_ = text;
            noteTimer_.start(std::chrono::seconds(8));
            showMessageLine();
        }
    });
    connect(&bench.toolbox, &Toolbox::changed, this, &StatusLine::showMessageLine);
    connect(&document.jobs(), &Jobs::changed, this, &StatusLine::showJob);
    connect(&document.fitter(), &Fitter::stateChanged, this, &StatusLine::showJob);
    connect(cancel_, &QPushButton::clicked, this, [&jobs = document.jobs()] { jobs.cancel(jobs.progress().id); });
    connect(resume_, &QPushButton::clicked, &document.fitter(), &Fitter::resume);
    showJob();
}

void StatusLine::showPointed(const QString& text) {
    pointed_->setText(text);
}

void StatusLine::showHelp(const QString& text) {
    help_ = text;
    showMessageLine();
}

void StatusLine::showMessageLine() {
    const QString toolHelp = bench_.document.project().empty() ? QString() : bench_.toolbox.inHand().command.help;
    message_->setText(noteTimer_.isActive() ? note_ : (help_.isEmpty() ? toolHelp : help_));
    message_->setForegroundRole(noteTimer_.isActive() ? QPalette::WindowText : QPalette::PlaceholderText);
}

void StatusLine::showJob() {
    const Jobs::Progress progress = bench_.document.jobs().progress();
    const bool halted = progress.id == 0 && bench_.document.fitter().halted();
    job_->setText(halted ? tr("The stems are not up to date.") : progress.title);
    progress_->setValue(qRound(100 * progress.fraction));
    progress_->setVisible(progress.id != 0);
    cancel_->setVisible(progress.id != 0);
    resume_->setVisible(halted);
}

} // namespace unbraid
