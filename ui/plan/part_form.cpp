#include "catalog/records.h"
#include "common/record_picker.h"
#include "common/text_label.h"
#include "parts/part_shape.h"
#include "plan/record_form.h"
#include "plan/side_form.h"
#include "planning/editing.h"
#include "planning/plan_text.h"

#include <QCoreApplication>

namespace swarf {
namespace {

InputSpec sizeField()
{
    InputSpec size = *findField(fieldsOf<Part>(), "size");
    size.advanced = false;
    return size;
}

class PartForm final : public SideForm {
    Q_DECLARE_TR_FUNCTIONS(PartForm)

public:
    explicit PartForm(PlanSession& session)
        : SideForm(session), m_part(new RecordForm(fieldsOf<Part>(), {"number", "name", "revision", "batch_size"},
                                                   std::bind_front(&PartForm::setPartField, this))),
          m_material(new RecordPicker(tr("Material"), [this] { return materialEntries(m_session.library()); })),
          m_stock(
              new RecordForm(fieldsOf<Stock>(), {}, [this](const std::string& name, const Value&) { setStock(name); })),
          m_mass(new TextLabel({}, Tone::Muted)),
          m_size(new RecordForm({sizeField()}, {}, std::bind_front(&PartForm::setPartField, this))),
          m_treatment(new RecordForm(fieldsOf<HeatTreatment>(), {},
                                     [this](const std::string& name, const Value&) { setTreatment(name); })),
          m_card(new RecordForm(fieldsOf<Plan>(), {}, std::bind_front(&PartForm::setCardField, this)))
    {
        setTitle(msg("Part"));
        add(m_part);
        m_material->setObjectName("pick.material");
        connect(m_material, &RecordPicker::picked, this, &PartForm::pickMaterial);
        addPicker(tr("Material"), m_material, [this] { editMaterial(); });
        addHeading(tr("Stock for one piece"));
        add(m_stock);
        m_mass->setAlignment(Qt::AlignRight);
        add(m_mass);
        addHeading(tr("If it is milled from a block"));
        add(m_size);
        addHeading(tr("If it is heat treated"));
        m_treatment->setObjectName("heat_treatment");
        add(m_treatment);
        addHeading(tr("Route card"));
        add(m_card);
    }

    void refresh() override
    {
        const Plan& plan = m_session.plan();
        const UnitSystem units = m_session.presenter().units;
        const Material& material = plan.part.material;
        const Record part = toRecord(plan.part);
        m_part->showRecord(part, {}, units);
        m_size->showRecord(part, {}, units);
        m_treatment->showRecord(plan.part.heatTreatment, {}, units);
        m_material->setCurrent(QString::fromStdString(material.id),
                               material.name.empty() ? tr("Pick one…") : QString::fromStdString(material.fullName()));
        m_stock->showRecord(plan.part.stock ? toRecord(*plan.part.stock) : Record(), {}, units);
        const Evaluation& evaluation = m_session.evaluation();
        m_mass->setVisible(evaluation.stockMass || !plan.part.features.empty());
        m_mass->setWords(!evaluation.stockMass ? msg("Or leave it to “Suggest route”.")
                                               : msg("%1, which costs %2", evaluation.stockMass.value_or(Mass()),
                                                     moneyText(evaluation.materialCost, plan)),
                         m_session.presenter());
        m_card->showRecord(toRecord(plan), {}, units);
    }

private:
    void setPartField(const std::string& name, const Value& value)
    {
        const auto change = [&](Plan& plan) {
            const auto edited = fromRecord<Part>(withField(toRecord(plan.part), {}, name, value));
            plan.part.number = edited.number;
            plan.part.name = edited.name;
            plan.part.revision = edited.revision;
            plan.part.batchSize = edited.batchSize;
            plan.part.size = edited.size;
        };
        m_session.edit(tr("Change the part"), change, name);
    }

    void setCardField(const std::string& name, const Value& value)
    {
        const auto change = [&](Plan& plan) {
            auto edited = fromRecord<Plan>(withField(toRecord(plan), {}, name, value));
            edited.part = std::move(plan.part);
            edited.machines = std::move(plan.machines);
            edited.tools = std::move(plan.tools);
            edited.cuttingData = std::move(plan.cuttingData);
            edited.operations = std::move(plan.operations);
            plan = std::move(edited);
        };
        m_session.edit(tr("Change the card"), change, name);
    }

    void setStock(const std::string& name)
    {
        const Record& values = m_stock->values();
        const bool emptied = name != "shape" && values.size() == (values.has("shape") ? 1 : 0);
        const std::optional<Stock> stock = emptied ? std::nullopt : std::optional(stockFrom(values));
        m_session.edit(tr("Change the stock"), [&](Plan& plan) { plan.part.stock = stock; }, "stock." + name);
    }

    void setTreatment(const std::string& name)
    {
        const Record values = m_treatment->values();
        std::ignore = fromRecord<HeatTreatment>(values);
        m_session.edit(
            tr("Change the heat treatment"), [&](Plan& plan) { plan.part.heatTreatment = values; },
            "heat_treatment." + name);
    }

    void pickMaterial(const QString& id)
    {
        if (const Material* material = findById(m_session.library().materials, id.toStdString()))
            m_session.edit(tr("Change the material"),
                           [&](Plan& plan) { setMaterial(plan, *material, m_session.library()); });
    }

    void editMaterial()
    {
        const auto commit = [this](const Record& record, const std::string& field) {
            m_session.edit(
                tr("Change the material"),
                [&](Plan& plan) { setMaterial(plan, fromRecord<Material>(record), m_session.library()); },
                "material." + field);
        };
        editPlanCopy(this, tr("Material"), fieldsOf<Material>(), toRecord(m_session.plan().part.material),
                     m_session.presenter().units, commit);
    }

    RecordForm* m_part;
    RecordPicker* m_material;
    RecordForm* m_stock;
    TextLabel* m_mass;
    RecordForm* m_size;
    RecordForm* m_treatment;
    RecordForm* m_card;
};

} // namespace

SideForm* makePartForm(PlanSession& session)
{
    return new PartForm(session);
}

} // namespace swarf
