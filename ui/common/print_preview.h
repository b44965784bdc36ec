#pragma once

#include "report/pdf/page_setup.h"

#include <QCoreApplication>
#include <QDialog>

#include <functional>
#include <memory>

class QBoxLayout;
class QComboBox;
class QPrinter;
class QPrintPreviewWidget;

namespace swarf {

namespace pdf {
class Document;
}

class TextLabel;

/// The one last chosen, or else that of the country.
[[nodiscard]] pdf::Paper preferredPaper();

/// Shows a document's sheets, prints them or saves them as a PDF. Run it with `exec()`.
class PrintPreview final : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(PrintPreview)

public:
    /// It may throw `Refusal`, whose reason is then shown.
    using Maker = std::function<pdf::Document(pdf::Paper paper)>;

    /// `name` is the window's title and the file's suggested name.
    PrintPreview(const QString& name, Maker make, QWidget* parent);
    ~PrintPreview() override;

    /// A control of the caller's beside the choice of paper. Connect its change to `refresh`.
    void addOption(QWidget* option);
    /// Makes the document anew.
    void refresh();

protected:
    void showEvent(QShowEvent* event) override;

private:
    QBoxLayout* makeButtons();
    void print();
    void savePdf();

    Maker m_make;
    std::unique_ptr<pdf::Document> m_document;
    std::unique_ptr<QPrinter> m_previewed;
    QPrintPreviewWidget* m_sheets;
    QComboBox* m_paper;
    QBoxLayout* m_options;
    TextLabel* m_status;
    std::vector<QWidget*> m_outlets;
};

} // namespace swarf
