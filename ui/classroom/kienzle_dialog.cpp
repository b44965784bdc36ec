#include "classroom/kienzle_dialog.h"

#include "catalog/inputs.h"
#include "catalog/records.h"
#include "common/dialogs.h"
#include "common/input_form.h"
#include "common/record_picker.h"
#include "common/result_view.h"
#include "common/text_label.h"
#include "job/job_page.h"
#include "library/measured_force.h"
#include "model/workspace.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QPushButton>

namespace swarf {
namespace {

void declare(Inputs& in, TestedTool& tool)
{
    in.add("rake_angle", tool.rakeAngle, msg("Rake of the tested tool"), "γ").range(-30, 40);
    in.add("wear_factor", tool.wearFactor, msg("Its wear factor"), "K_w")
        .range(1, 2)
        .help(msg("1 for a sharp tool, 1.25 for a dull one."));
}

Text lawText(const Material& material)
{
    if (!material.unitCuttingForce)
        return msg("none");
    return Text::list({notation("k_{c1.1} %1", *material.unitCuttingForce),
                       material.thicknessExponent ? notation("m_c %1", *material.thicknessExponent) : Text()});
}

} // namespace

void KienzleDialog::offerOn(JobPage& page)
{
    auto* button = new QPushButton(tr("Save the constants to the library…"));
    button->setObjectName("save.constants");
    connect(button, &QPushButton::clicked, &page, [&page] { KienzleDialog(page).exec(); });
    connect(&page.session(), &JobSession::changed, button,
            [&page, button] { button->setEnabled(page.session().result() != nullptr); });
    button->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    page.resultView().addPanel(button);
}

KienzleDialog::KienzleDialog(JobPage& page)
    : QDialog(&page), m_page(page),
      m_picker(new RecordPicker(tr("Material that was cut"),
                                [&page] { return materialEntries(page.shell().workspace().library()); })),
      m_tool(new InputForm), m_outcome((new TextLabel)->banner())
{
    setWindowTitle(tr("Save Kienzle constants"));
    resize(32 * fontMetrics().height(), 20 * fontMetrics().height());
    TestedTool tool;
    Inputs in;
    declare(in, tool);
    m_tool->setInputs(in.specs());
    m_picker->setObjectName("tested.material");
    m_picker->setCurrent({}, tr("Choose…"));
    m_outcome->setObjectName("outcome");
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Save | QDialogButtonBox::Cancel);
    m_save = buttons->button(QDialogButtonBox::Save);
    m_save->setObjectName("save");

    auto* layout = new QVBoxLayout(this);
    layout->addWidget(new TextLabel(m_picker->accessibleName()));
    layout->addWidget(m_picker);
    layout->addWidget(m_tool);
    layout->addWidget(m_outcome, 1);
    layout->addWidget(buttons);
    connect(m_picker, &RecordPicker::picked, this, [this](const QString& id) {
        if (const Material* material = findById(m_page.shell().workspace().library().materials, id.toStdString())) {
            m_chosen = *material;
            m_picker->setCurrent(id, QString::fromStdString(material->fullName()));
        }
        preview();
    });
    connect(m_tool, &InputForm::edited, this, &KienzleDialog::preview);
    connect(buttons, &QDialogButtonBox::accepted, this, &KienzleDialog::save);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    preview();
}

void KienzleDialog::preview()
{
    const Presenter presenter = m_page.shell().presenter();
    const Record& fit = m_page.session().result()->outputs;
    m_save->setEnabled(false);
    try {
        TestedTool tool;
        Inputs in;
        declare(in, tool);
        Working silent = Working::silent();
        in.read(m_tool->values(), silent);
        m_measured =
            withMeasuredLaw(m_chosen.value_or(Material()),
                            {Stress(fit["unit_cutting_force"].number()), fit["thickness_exponent"].number()}, tool);
    } catch (const Refusal& refusal) {
        m_outcome->setWords(refusal.message(), presenter);
        m_outcome->setTone(Tone::Fault);
        return;
    }
    m_save->setEnabled(m_chosen.has_value());
    m_outcome->setTone(Tone::Accent);
    m_outcome->setWords(Text::list({msg("Measured, for a sharp tool of 0° rake: %1.", lawText(m_measured)),
                                    m_chosen ? msg("This replaces: %1.", lawText(*m_chosen)) : Text(),
                                    msg("New plans will use it. An existing plan keeps its own copy of the material "
                                        "until you update it.")},
                                   "\n"),
                        presenter);
}

void KienzleDialog::save()
{
    Workspace& workspace = m_page.shell().workspace();
    if (!m_chosen || !attempt(this, [&] { workspace.saveRecord("materials", toRecord(m_measured)); }))
        return;
    const auto restore = [&workspace, page = &m_page, before = toRecord(*m_chosen)] {
        attempt(page, [&] { workspace.saveRecord("materials", before); });
    };
    m_page.shell().notify(tr("The constants of %1 are now the measured ones.").arg(m_picker->currentText()), tr("Undo"),
                          restore);
    accept();
}

} // namespace swarf
