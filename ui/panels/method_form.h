#pragma once

#include "ui/document/document.h"

#include <QWidget>

class QComboBox;
class QFormLayout;
class QLabel;

namespace unbraid {

/// The current split's method and its settings, laid out from the table of methods. A change refits by itself.
class MethodForm : public QWidget {
    Q_OBJECT

public:
    explicit MethodForm(Document& document);

private:
    Recipe recipe() const;
    void change(const QString& text, const std::function<void(Recipe&)>& change);
    void addFields(const Method& method);
    void addField(const Setting& setting);
    void showRecipe();

    Document& document_;
    QComboBox* method_;
    QLabel* purpose_;
    QComboBox* preset_;
    QFormLayout* fields_;
    QString shownMethod_;
    bool shownStereo_ = false;
    std::map<QString, std::function<void(const QVariant&)>> show_; ///< For each setting's key.
};

} // namespace unbraid
