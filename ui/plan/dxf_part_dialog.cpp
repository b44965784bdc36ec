#include "plan/dxf_part_dialog.h"

#include "base/refusal.h"
#include "common/dialogs.h"
#include "common/drawing_view.h"
#include "common/text_label.h"
#include "diagram/parts/part_drawings.h"
#include "exchange/dxf/dxf_part.h"
#include "exchange/files.h"
#include "plan/plan_session.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QCoreApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QLineEdit>
#include <QPushButton>

namespace swarf {
namespace {

constexpr std::size_t mostCurvesShown = 5000;
constexpr std::size_t mostRemarksShown = 8;

class DxfPartDialog final : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(DxfPartDialog)

public:
    DxfPartDialog(const PlanSession& session, DxfDrawing file, QWidget* parent)
        : QDialog(parent), m_session(session), m_file(std::move(file)), m_layer(new QComboBox), m_unit(new QComboBox),
          m_axis(new QLineEdit), m_view(new DrawingView), m_remarks((new TextLabel)->wrapping())
    {
        setWindowTitle(tr("A turned part from a DXF"));
        m_layer->addItem(tr("All solid lines"));
        for (const std::string& layer : m_file.layers())
            m_layer->addItem(QString::fromStdString(layer), QString::fromStdString(layer));
        m_unit->addItem(tr("As the file says"));
        m_unit->addItem(tr("Millimetres"), 1.0);
        m_unit->addItem(tr("Inches"), oneInch.value());
        m_axis->setPlaceholderText(tr("the centre line"));
        m_view->setUnits(session.presenter().units);
        m_remarks->setObjectName("remarks");
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
        m_take = buttons->addButton(session.plan().part.features.empty() ? tr("Take these features")
                                                                         : tr("Replace the features"),
                                    QDialogButtonBox::AcceptRole);
        m_take->setObjectName("take");

        auto* layout = new QVBoxLayout(this);
        layout->addLayout(makeChoices());
        layout->addWidget(m_view, 1);
        layout->addWidget(m_remarks);
        layout->addWidget(buttons);
        resize(QSize(56, 36) * fontMetrics().height());
        connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        connect(m_layer, &QComboBox::currentIndexChanged, this, &DxfPartDialog::refresh);
        connect(m_unit, &QComboBox::currentIndexChanged, this, &DxfPartDialog::refresh);
        connect(m_axis, &QLineEdit::textEdited, this, &DxfPartDialog::refresh);
        refresh();
    }

    [[nodiscard]] const List& features() const { return m_part.features; }

private:
    QLayout* makeChoices()
    {
        auto* row = new QHBoxLayout;
        const auto add = [&](QWidget* field, const char* name, const QString& label) {
            field->setObjectName(name);
            field->setAccessibleName(label);
            row->addWidget(new TextLabel(label));
            row->addWidget(field, 1);
        };
        add(m_layer, "layer", tr("Layer"));
        add(m_unit, "unit", tr("Unit"));
        add(m_axis, "axis", tr("Axis at y"));
        return row;
    }

    [[nodiscard]] DxfContourOptions options() const
    {
        DxfContourOptions chosen{.layer = m_layer->currentData().toString().toStdString()};
        if (m_unit->currentData().isValid())
            chosen.unit = Length(m_unit->currentData().toDouble());
        bool sound = true;
        if (!m_axis->text().trimmed().isEmpty())
            chosen.axis = m_axis->text().replace(u',', u'.').toDouble(&sound);
        if (!sound || !(abs(chosen.axis.value_or(0)) < 1e9))
            refuse("axis", msg("The axis must be a number: its y in the drawing."));
        return chosen;
    }

    /// The file's own lines, with those of the chosen layer in bold.
    [[nodiscard]] Scene fileScene() const
    {
        const std::string layer = m_layer->currentData().toString().toStdString();
        Scene scene;
        for (const DxfCurve& curve : m_file.curves) {
            if (scene.shapes.size() < mostCurvesShown && (curve.visible || curve.layer == layer))
                scene.add(curve.path, curve.layer == layer ? style::cutSurface : Style{Pen::Thin, Ink::Muted});
        }
        return scene;
    }

    void refresh()
    {
        Drawing drawing;
        std::vector<Text> remarks;
        try {
            DxfPart read = turnedPart(m_file, options());
            m_part.features = std::move(read.features);
            drawing = drawPart(shapeOf(m_part));
            remarks = std::move(read.remarks);
        } catch (const Refusal& fault) {
            m_part.features.clear();
            remarks = {fault.message()};
        }
        if (const std::size_t count = remarks.size(); count > mostRemarksShown) {
            remarks.resize(mostRemarksShown - 1);
            remarks.push_back(msg("There are %1 more such remarks.", count - remarks.size()));
        }
        m_view->setDrawing(drawing.add(msg("The file"), fileScene(), 0.5));
        m_remarks->setWords(m_session.words(Text::list(remarks, "\n")));
        m_remarks->setTone(m_part.features.empty() ? Tone::Fault : Tone::Normal);
        m_take->setEnabled(!m_part.features.empty());
    }

    const PlanSession& m_session;
    DxfDrawing m_file;
    Part m_part;
    QComboBox* m_layer;
    QComboBox* m_unit;
    QLineEdit* m_axis;
    DrawingView* m_view;
    TextLabel* m_remarks;
    QPushButton* m_take = nullptr;
};

} // namespace

void readPartFromDxf(PlanSession& session, QWidget* parent)
{
    const QString path =
        askOpenPath(parent, QCoreApplication::translate("DxfPartDialog", "DXF drawings (*.dxf *.DXF)"));
    if (path.isEmpty())
        return;
    attempt(parent, [&] {
        DxfPartDialog dialog(session, readDxf(readFile(path)), parent);
        if (dialog.exec() != QDialog::Accepted)
            return;
        session.edit(QCoreApplication::translate("DxfPartDialog", "Read the part from a DXF"), [&](Plan& plan) {
            plan.part.features = dialog.features();
            plan.part.size.clear();
        });
        session.select({});
    });
}

} // namespace swarf
