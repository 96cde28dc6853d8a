#include "ui/models/hint_model.h"

#include "ui/document/edits.h"
#include "ui/style/theme.h"

namespace unbraid {

HintModel::HintModel(Document& document) : document_(document) {
    connect(&document, &Document::projectChanged, this, &HintModel::refresh);
    connect(&document, &Document::currentStemChanged, this, &HintModel::refresh);
    refresh();
}

void HintModel::removeHint(int row) {
    const auto remove = [gone = rows_[row]](Hints& hints) {
        const auto from = [&](auto& list) { list.erase(list.begin() + gone.position); };
        switch (gone.kind) {
        case HintKind::Guide:
            return from(hints.guides);
        case HintKind::Example:
            return from(hints.examples);
        case HintKind::Start:
            return from(hints.starts);
        case HintKind::Find:
            return from(hints.finds);
        case HintKind::Paint:
            // Erasing may have touched the paint of other stems, so it goes only with the last of that.
            const auto erases = [](const Stroke& stroke) { return stroke.tool == PaintTool::Eraser; };
            std::erase_if(hints.paint, [&](const Stroke& s) { return s.stem == gone.stem && !erases(s); });
            if (std::ranges::all_of(hints.paint, erases)) {
                hints.paint.clear();
            }
        }
    };
    document_.edit(tr("Remove hint"), [&](Project& project) {
        const StemId source = document_.currentSource();
        changeHints(project, source, remove);
        // With no hint left the automatic method would group blindly, which nobody who takes a hint back expects.
        if (const Split& split = *project.splitOf(source); !split.recipe.hints.kinds() &&
                                                           split.recipe.method == Recipe().method &&
                                                           split.grouping.assignments.empty()) {
            project.setFit(source, nullptr);
        }
    });
}

int HintModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : std::ssize(rows_);
}

QVariant HintModel::data(const QModelIndex& index, int role) const {
    if (index.isValid() && role == Qt::DisplayRole) {
        return rows_[index.row()].text;
    }
    return index.isValid() && role == Qt::DecorationRole ? swatch(rows_[index.row()].colour) : QVariant();
}

void HintModel::refresh() {
    const Split* split = document_.currentSplit();
    if (std::vector<Row> rows = split ? rowsOf(*split) : std::vector<Row>(); rows != rows_) {
        beginResetModel();
        rows_ = std::move(rows);
        endResetModel();
    }
}

std::vector<HintModel::Row> HintModel::rowsOf(const Split& split) const {
    const Hints& hints = split.recipe.hints;
    std::vector<Row> rows;
    for (const StemId stem : split.recipe.stems) {
        const QRgb colour = document_.project().stem(stem)->colour;
        const auto list = [&](const auto& items, HintKind kind, const auto& textOf) {
            for (std::size_t i = 0; i < items.size(); ++i) {
                if (items[i].stem == stem) {
                    rows.push_back({textOf(items[i]), colour, stem, kind, i});
                }
            }
        };
        list(hints.finds, HintKind::Find, [](const Find& find) { return tr("Find: %1").arg(partName(find.part)); });
        list(hints.guides, HintKind::Guide, [&](const Guide& guide) { return guideText(guide, split); });
        list(hints.examples, HintKind::Example, [](const Clip& clip) { return tr("Example: %1").arg(clip.name); });
        list(hints.starts, HintKind::Start, [](const Clip& clip) { return tr("Start: %1").arg(clip.name); });
        const int strokes = std::ranges::count_if(
            hints.paint, [&](const Stroke& stroke) { return stroke.stem == stem && stroke.tool != PaintTool::Eraser; });
        if (strokes > 0) {
            rows.push_back({strokes == 1 ? tr("Paint: one stroke") : tr("Paint: %Ln strokes", nullptr, strokes), colour,
                            stem, HintKind::Paint});
        }
    }
    return rows;
}

QString HintModel::guideText(const Guide& guide, const Split& split) {
    QString text = tr("Guide: %1").arg(guide.name);
    if (split.recipe.hints.isReplaced(guide)) {
        return text + QChar::LineSeparator + tr("replaced by a later take");
    }
    for (const GuideMatch& match : split.fit ? split.fit->matches : std::vector<GuideMatch>()) {
        if (match.stem != guide.stem || match.name != guide.name) {
            continue;
        }
        text += QChar::LineSeparator;
        if (!match.found) {
            return text + tr("does not match the song");
        }
        text += (match.delay < 0 ? tr("%L1 s early") : tr("%L1 s late")).arg(std::abs(match.delay), 0, 'f', 2);
        if (!match.pitched) {
            text += " · " + tr("no pitch, so its timing leads");
        } else if (const int steps = std::abs(match.semitones); steps > 0) {
            const QString interval =
                steps == 12 ? tr("an octave") : (steps == 1 ? tr("a semitone") : tr("%Ln semitones", nullptr, steps));
            //: %1 is an interval, such as "2 semitones".
            text += " · " + (match.semitones > 0 ? tr("%1 low") : tr("%1 high")).arg(interval);
        }
        break;
    }
    return text;
}

} // namespace unbraid
