#pragma once

#include "core/project/export.h"
#include "ui/document/document.h"

#include <QDialog>

class QButtonGroup;
class QCheckBox;
class QComboBox;
class QLabel;
class QLineEdit;
class QListWidget;

namespace unbraid {

class FolderField;

/// Asks what to export and where to. It is accepted only for a request that can be met, with leave to overwrite.
class ExportDialog : public QDialog {
    Q_OBJECT

public:
    ExportDialog(const Document& document, const QString& folder, QWidget* parent);

    /// The format of the last export or, before the first, the one of that name.
    static AudioFormat usualFormat(const QString& otherwise);

    ExportRequest request() const;
    void accept() override;

private:
    enum Shape { Separate, Combined, Mixer };

    QLayout* createShapes();
    void fillChoices(const Document& document);
    AudioFormat format() const;
    std::vector<ExportPart> parts() const;
    void preview();

    const Project project_;
    const Pace pace_;
    std::optional<SampleRange> selection_;
    QButtonGroup* shape_;
    QListWidget* stems_;
    QComboBox* stretch_;
    QComboBox* format_;
    QComboBox* bitrate_;
    QCheckBox* paced_;
    QCheckBox* notes_;
    QLineEdit* name_;
    FolderField* folder_;
    QLabel* outcome_;
    QPushButton* export_;
};

} // namespace unbraid
