#include "tool_design/contour_import.h"

#include "common/dialogs.h"
#include "common/drawing_view.h"
#include "common/shell.h"
#include "common/text_label.h"
#include "diagram/tooling/form/form_tool_drawing.h"
#include "exchange/dxf/dxf_contour.h"
#include "exchange/files.h"
#include "job/job_page.h"

#include <QComboBox>
#include <QCoreApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QPushButton>

namespace swarf {
namespace {

/// A wrong unit, layer or axis makes a wrong tool, so the contour is shown with its sizes before it is used.
class ContourDialog final : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(ContourDialog)

public:
    ContourDialog(DxfDrawing drawing, bool inner, const Presenter& presenter, QWidget* parent)
        : QDialog(parent), m_drawing(std::move(drawing)), m_presenter(presenter), m_view(new DrawingView),
          m_remarks((new TextLabel)->banner())
    {
        setWindowTitle(tr("Contour from a DXF"));
        auto* form = new QFormLayout(this);
        m_layers = addChoice(*form, "contour.layer", tr("&Layer"), {tr("All outlines")});
        for (const std::string& layer : m_drawing.layers())
            m_layers->addItem(QString::fromStdString(layer), QString::fromStdString(layer));
        m_units = addChoice(*form, "contour.unit", tr("&Unit"), {tr("As the file says")});
        m_units->addItem(tr("Millimetres"), 1.0);
        m_units->addItem(tr("Inches"), oneInch.value());
        m_sides = addChoice(*form, "contour.side", tr("&Side of a section"), {tr("Outside"), tr("Inside a hole")});
        m_sides->setCurrentIndex(inner ? 1 : 0);

        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
        m_use = buttons->addButton(tr("Use this contour"), QDialogButtonBox::AcceptRole);
        m_use->setObjectName("contour.use");
        m_remarks->setObjectName("contour.remarks");
        m_view->setUnits(presenter.units);
        m_view->setMinimumSize(m_view->sizeHint());
        form->addRow(m_view);
        form->addRow(m_remarks);
        form->addRow(buttons);
        m_use->setDefault(true);
        connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        for (QComboBox* choice : {m_layers, m_units, m_sides})
            connect(choice, &QComboBox::currentIndexChanged, this, [this] { read(); });
        read();
    }

    /// Asks for a file. A file that is no DXF is refused before the dialog opens.
    static void runFor(JobPage& page)
    {
        const QString path = askOpenPath(&page, tr("DXF drawing (*.dxf *.DXF);;All files (*)"));
        DxfDrawing drawing;
        if (path.isEmpty() || !attempt(&page, [&] { drawing = readDxf(readFile(path)); }))
            return;
        const bool inner = page.session().values()["surface"].text() == "internal";
        ContourDialog dialog(std::move(drawing), inner, page.shell().presenter(), &page);
        if (dialog.exec() == QDialog::Accepted)
            page.session().setInputs(
                {{"profile", dialog.m_rows}, {"surface", dialog.isInner() ? "internal" : "external"}});
    }

private:
    static QComboBox* addChoice(QFormLayout& form, const char* name, const QString& label, const QStringList& entries)
    {
        auto* choice = new QComboBox;
        choice->setObjectName(name);
        choice->addItems(entries);
        form.addRow(label, choice);
        return choice;
    }

    [[nodiscard]] bool isInner() const { return m_sides->currentIndex() == 1; }

    void read()
    {
        DxfContourOptions options{.layer = m_layers->currentData().toString().toStdString(), .inner = isInner()};
        if (m_units->currentData().isValid())
            options.unit = Length(m_units->currentData().toDouble());
        try {
            const DxfContour contour = turnedContour(m_drawing, options);
            m_rows = contour.rows();
            m_view->setDrawing(drawTurnedContour(contour.path));
            std::vector<Text> lines = contour.remarks;
            lines.push_back(msg("The contour has %1 corners. Check its sizes.", m_rows.size()));
            m_remarks->setWords(Text::list(lines, "\n"), m_presenter);
        } catch (const Refusal& refusal) {
            m_rows.clear();
            m_view->setDrawing({});
            m_remarks->setWords(refusal.message(), m_presenter);
        }
        m_remarks->setTone(m_rows.empty() ? Tone::Fault : Tone::Accent);
        m_use->setEnabled(!m_rows.empty());
    }

    DxfDrawing m_drawing;
    Presenter m_presenter;
    List m_rows;
    DrawingView* m_view;
    TextLabel* m_remarks;
    QComboBox* m_layers = nullptr;
    QComboBox* m_units = nullptr;
    QComboBox* m_sides = nullptr;
    QPushButton* m_use = nullptr;
};

} // namespace

void addContourImport(JobPage& page)
{
    auto* button = new QPushButton(QCoreApplication::translate("ContourDialog", "Read the contour from a DXF…"));
    button->setObjectName("read_dxf");
    QObject::connect(button, &QPushButton::clicked, &page, [&page] { ContourDialog::runFor(page); });
    page.addToForm(page.session().calculator().input("profile")->section, button);
}

} // namespace swarf
