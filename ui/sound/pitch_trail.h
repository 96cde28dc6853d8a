#pragma once

#include "core/device/tape.h"
#include "ui/sound/transport.h"

namespace unbraid {

/// Keeps the transport's sung pitch up with a take as it comes in. It is only for the eye: the fit tracks the whole
/// take again, after it has removed what leaked from the speakers.
class PitchTrail : public QObject {
    Q_OBJECT

public:
    /// Both must outlive it.
    PitchTrail(Jobs& jobs, Transport& transport);

    /// Nothing is drawn before `from`, in seconds of the tape.
    void follow(std::shared_ptr<const Tape> tape, double from, Pace pace);
    void clear();

private:
    void trackLatest();
    void extend(const PitchLine& latest, double start);

    Jobs& jobs_;
    Transport& transport_;
    std::shared_ptr<const Tape> tape_;
    double from_ = 0;
    Pace pace_;
    Jobs::Id job_ = 0;
    QTimer timer_;
};

} // namespace unbraid
