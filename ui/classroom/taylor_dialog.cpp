#include "classroom/taylor_dialog.h"

#include "catalog/records.h"
#include "common/dialogs.h"
#include "common/record_picker.h"
#include "common/result_view.h"
#include "common/text_label.h"
#include "job/job_page.h"
#include "library/measured_life.h"
#include "model/workspace.h"
#include "planning/library_updates.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QPushButton>

namespace swarf {
namespace {

/// Only single-point tools take measured constants.
void listToolMaterials(QComboBox& list, const Library& library)
{
    for (const Tool& tool : library.tools) {
        const QString name = QString::fromStdString(tool.toolMaterial);
        if ((tool.kind == "turning" || tool.kind == "boring") && !name.isEmpty() && list.findData(name) < 0)
            list.addItem(QString(name).replace(u'_', u' '), name);
    }
}

Text lawText(Ratio exponent, CuttingSpeed constant)
{
    return notation("n = %1, C = %2", exponent, constant);
}

} // namespace

void TaylorDialog::offerOn(JobPage& page)
{
    auto* button = new QPushButton(tr("Save n and C to the library…"));
    button->setObjectName("save.constants");
    button->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    connect(button, &QPushButton::clicked, &page, [&page] {
        attempt(&page, [&] { TaylorDialog(page, testedTaylorLine(page.session().result()->outputs)).exec(); });
    });
    connect(&page.session(), &JobSession::changed, button, [&page, button] {
        const Result* result = page.session().result();
        button->setEnabled(result != nullptr && result->outputs.has("taylor_constant"));
    });
    page.resultView().addPanel(button);
}

TaylorDialog::TaylorDialog(JobPage& page, const TaylorLine& line)
    : QDialog(&page), m_shell(page.shell()), m_line(line),
      m_picker(
          new RecordPicker(tr("Work material"), [this] { return materialEntries(m_shell.workspace().library()); })),
      m_tools(new QComboBox), m_outcome((new TextLabel({}, Tone::Accent))->banner())
{
    setWindowTitle(tr("Save Taylor constants"));
    resize(32 * fontMetrics().height(), 15 * fontMetrics().height());
    m_picker->setObjectName("tested.material");
    m_picker->setCurrent({}, tr("Choose…"));
    m_tools->setObjectName("tested.tool");
    m_tools->setAccessibleName(tr("Tool material"));
    listToolMaterials(*m_tools, m_shell.workspace().library());
    m_outcome->setObjectName("outcome");
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Save | QDialogButtonBox::Cancel);
    m_save = buttons->button(QDialogButtonBox::Save);
    m_save->setObjectName("save");

    auto* fields = new QFormLayout;
    fields->addRow(m_picker->accessibleName(), m_picker);
    fields->addRow(m_tools->accessibleName(), m_tools);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(fields);
    layout->addWidget(m_outcome, 1);
    layout->addWidget(buttons);
    connect(m_picker, &RecordPicker::picked, this, [this](const QString& id) { choose(id.toStdString()); });
    connect(m_tools, &QComboBox::currentIndexChanged, this, &TaylorDialog::preview);
    connect(buttons, &QDialogButtonBox::accepted, this, &TaylorDialog::save);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    preview();
}

void TaylorDialog::choose(const std::string& materialId)
{
    if (const Material* material = findById(m_shell.workspace().library().materials, materialId)) {
        m_material = *material;
        m_picker->setCurrent(QString::fromStdString(materialId), QString::fromStdString(material->fullName()));
    }
    preview();
}

void TaylorDialog::preview()
{
    const MeasuredLife* earlier =
        m_material ? findMeasuredLife(m_shell.workspace().library(), m_material->id, toolMaterial()) : nullptr;
    m_save->setEnabled(m_material && m_tools->count() > 0);
    m_outcome->setWords(Text::list({msg("Measured: %1.", lawText(m_line.exponent, m_line.constant)),
                                    earlier != nullptr ? msg("This replaces the earlier test’s %1.",
                                                             lawText(earlier->taylorExponent, earlier->taylorConstant))
                                                       : Text(),
                                    msg("Plans will use it for turning and boring, at any feed and depth. An existing "
                                        "plan keeps its own constants until you update it.")},
                                   "\n"),
                        m_shell.presenter());
}

void TaylorDialog::save()
{
    Workspace& workspace = m_shell.workspace();
    const MeasuredLife life = measuredLifeOf(m_line, *m_material, toolMaterial(), workspace.library());
    if (!attempt(this, [&] { workspace.saveRecord("tool_lives", toRecord(life)); }))
        return;
    const QString saved = tr("The measured constants are in the library.");
    const auto updatePlan = [&workspace] {
        if (PlanDocument* document = workspace.document())
            document->edit(tr("Update from the library"), [&](Plan& plan) { updateCopies(plan, workspace.library()); });
    };
    if (workspace.document() != nullptr && workspace.document()->plan().part.material.id == m_material->id)
        m_shell.notify(saved, tr("Update the open plan from the library"), updatePlan);
    else
        m_shell.notify(saved);
    accept();
}

std::string TaylorDialog::toolMaterial() const
{
    return m_tools->currentData().toString().toStdString();
}

} // namespace swarf
