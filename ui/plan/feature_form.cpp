#include "base/refusal.h"
#include "catalog/records.h"
#include "common/input_form.h"
#include "parts/part_shape.h"
#include "plan/side_form.h"

#include <QCoreApplication>
#include <QPushButton>

namespace swarf {
namespace {

/// The name and the length are typed in the table: other things follow them, and must not follow each keystroke.
std::vector<InputSpec> formFields()
{
    std::vector<InputSpec> fields = fieldsOf<Feature>();
    InputSpec positions;
    positions.name = "positions";
    positions.label = msg("Positions");
    positions.kind = FieldKind::Table;
    positions.conditions = {{"type", {"holes"}}};
    for (const char* name : {"x", "y"}) {
        positions.columns.push_back(*findField(fields, name));
        positions.columns.back().conditions.clear();
    }
    fields.insert(std::ranges::find(fields, "fit", &InputSpec::name), positions);
    std::erase_if(fields, [](const InputSpec& field) { return field.name == "id"; });
    return fields;
}

Value rowsOf(const Value& pairs)
{
    List rows;
    for (const Value& pair : pairs.list()) {
        Record row;
        for (std::size_t at = 0; at < std::min<std::size_t>(pair.list().size(), 2); ++at)
            row = withField(std::move(row), {}, at == 0 ? "x" : "y", pair.list()[at]);
        rows.emplace_back(std::move(row));
    }
    return rows.empty() ? Value() : rows;
}

Value pairsOf(const Value& rows)
{
    List pairs;
    for (const Value& row : rows.list())
        pairs.emplace_back(List{row["x"], row["y"]});
    return pairs.empty() ? Value() : pairs;
}

class FeatureForm final : public SideForm {
    Q_DECLARE_TR_FUNCTIONS(FeatureForm)

public:
    explicit FeatureForm(PlanSession& session) : SideForm(session), m_fields(new InputForm(formFields()))
    {
        m_fields->setNumbered(false);
        add(m_fields);
        auto* back = new QPushButton(tr("‹ Material, stock and heat treatment"));
        back->setObjectName("show_part");
        back->setFlat(true);
        addToFoot(back);
        connect(back, &QPushButton::clicked, this, [this] { m_session.select({}); });
        connect(m_fields, &InputForm::edited, this, &FeatureForm::setField);
    }

    void refresh() override
    {
        const Record& feature = m_session.plan().part.features.at(row()).record();
        setTitle(msg("Feature “%1”", feature["id"].text()));
        std::vector<std::string> hidden;
        if (m_session.plan().part.size.empty())
            hidden.emplace_back("length");
        if (m_session.plan().part.size.empty() && !feature.has("positions"))
            hidden.emplace_back("positions");
        m_fields->setHiddenInputs(hidden);
        const std::vector<FeatureFault>& faults = m_session.evaluation().shape->faults;
        const auto fault = std::ranges::find(faults, row(), &FeatureFault::row);
        const std::optional<Refusal> refusal =
            fault != faults.end() ? std::optional(Refusal(fault->field, fault->message)) : std::nullopt;
        m_fields->display(withField(feature, {}, "positions", rowsOf(feature["positions"])), {},
                          refusal ? &*refusal : nullptr, m_session.presenter().units);
    }

    void focusField(const std::string& name) override
    {
        if (name != "length")
            SideForm::focusField(name);
    }

private:
    [[nodiscard]] std::size_t row() const { return m_session.feature().value_or(0); }

    void setField(const std::string& name, const Value& value)
    {
        const auto change = [&](Plan& plan) {
            Value& feature = plan.part.features.at(row());
            feature = withField(feature.record(), {}, name, name == "positions" ? pairsOf(value) : value);
        };
        if (m_session.feature())
            m_session.edit(tr("Change a feature"), change, "feature." + std::to_string(row()) + "." + name);
    }

    InputForm* m_fields;
};

} // namespace

SideForm* makeFeatureForm(PlanSession& session)
{
    return new FeatureForm(session);
}

} // namespace swarf
