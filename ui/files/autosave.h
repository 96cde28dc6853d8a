#pragma once

#include "ui/document/document.h"
#include "ui/files/recovery_folder.h"

namespace unbraid {

class Studio;

/// Keeps the document's unsaved work in a recovery folder, a moment after each change.
class Autosave : public QObject {
    Q_OBJECT

public:
    /// Both must outlive it.
    Autosave(Document& document, Studio& studio);

    /// The project file that the work belongs to.
    void setOrigin(const QString& path) { origin_ = path; }

    /// Opens what a folder held as unsaved work, and says so. It carries on in that folder, unless that is damaged.
    void resume(const RecoveryFolder::Ptr& folder, RecoveryFolder::Contents contents);
    /// The user has given the work up. It goes with the document, unless that changes again first.
    void abandon();

    /// Whether the disk has caught up with the document.
    bool current() const { return job_ == 0 && !pause_.isActive(); }

private:
    void moveInto(RecoveryFolder::Ptr folder);
    bool atStake() const;
    void noteChange();
    void storeSoon();
    void store();
    void endJob();

    Document& document_;
    Studio& studio_;
    RecoveryFolder::Ptr folder_;
    QString origin_;
    QTimer pause_;
    Jobs::Id job_ = 0;
    bool behind_ = false; ///< Whether a change came while the job ran.
};

} // namespace unbraid
