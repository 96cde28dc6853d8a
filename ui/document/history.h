#pragma once

#include "core/project/project.h"

#include <QUndoStack>

namespace unbraid {

/// Edits that share a gesture, such as those of one drag, are one undo step.
enum class Gesture { None };

/// A gesture that has not been used before.
Gesture newGesture();

/// The one kind of undo step: it trades the document's project for the one that it keeps. A fit that arrives after
/// an edit is therefore put away by undo and brought back by redo.
class SwapProject : public QUndoCommand {
public:
    using Swap = std::function<void(Project&)>;

    SwapProject(const QString& text, Project next, Gesture gesture, Swap swap);

    void undo() override { swap_(kept_); }
    void redo() override { swap_(kept_); }
    int id() const override;
    /// This step already keeps the project from before the gesture, so it needs nothing from the later one.
    bool mergeWith(const QUndoCommand*) override { return true; }

    /// Lets go of the fits of the steps farthest from the present, until the rest take at most `bytes`. Undoing that
    /// far then costs a refit.
    static void limitFits(QUndoStack& stack, const Project& present, std::size_t bytes);

private:
    mutable Project kept_; // QUndoStack hands out only const commands, and dropping a fit changes no edit.
    Gesture gesture_;
    Swap swap_;
};

} // namespace unbraid
