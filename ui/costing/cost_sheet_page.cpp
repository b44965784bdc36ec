#include "base/refusal.h"
#include "catalog/records.h"
#include "common/dialogs.h"
#include "common/print_preview.h"
#include "common/quantity_field.h"
#include "common/text_label.h"
#include "costing/cost_sheet_text.h"
#include "costing/costs_dialog.h"
#include "costing/read_only_table.h"
#include "model/workspace.h"
#include "plan/plan_session.h"
#include "planning/plan_text.h"
#include "report/cost_sheet_document.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QTableWidget>

namespace swarf {
namespace {

/// The name under which the margin, the quantities and the bar length are kept for next time.
const char* const savedAs = "cost_sheet";

class CostSheetPage final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(CostSheetPage)

public:
    explicit CostSheetPage(const PlanSession& session)
        : m_session(session), m_cautions((new TextLabel)->banner()), m_prices(readOnlyTable("prices", tr("Prices"))),
          m_notes((new TextLabel({}, Tone::Muted))->wrapping()),
          m_costs(readOnlyTable("costs", tr("Cost of each operation"))), m_print(new QPushButton(tr("Print…")))
    {
        m_given = store().document(savedAs, savedAs).value_or(Record())["inputs"].record();
        m_cautions->setObjectName("cautions");
        m_print->setObjectName("print");
        auto* top = new QHBoxLayout;
        for (const InputSpec& spec : fieldsOf<CostSheetRequest>())
            addField(spec, *top);
        top->addWidget(m_print);
        auto* layout = new QVBoxLayout(this);
        layout->addLayout(top);
        layout->addWidget(m_cautions);
        layout->addWidget(m_prices, 2);
        layout->addWidget(m_notes);
        layout->addWidget(headingLabel(session.words(msg("Cost of a piece in a batch of %1", plan().part.batchSize))));
        layout->addWidget(m_costs, 3);
        fill(*m_costs, operationCostTable(plan(), session.evaluation()), 1);
        connect(m_print, &QPushButton::clicked, this, [this] { print(); });
        refresh();
    }

private:
    [[nodiscard]] const Plan& plan() const { return m_session.plan(); }
    [[nodiscard]] Store& store() const { return m_session.workspace().store(); }

    void addField(const InputSpec& spec, QBoxLayout& row)
    {
        auto* field = new QuantityField(spec);
        field->setObjectName(QString::fromStdString(spec.name));
        field->setAccessibleName(m_session.words(spec.label));
        field->setToolTip(m_session.words(spec.help));
        const Record usual = toRecord(usualCostSheetRequest(plan()));
        field->setUnits(m_session.presenter().units);
        field->setValue(m_given.has(spec.name) ? m_given[spec.name] : usual[spec.name]);
        connect(field, &QuantityField::edited, this, [this, name = spec.name](const Value& value) {
            m_given.set(name, value);
            refresh();
            if (m_sheet)
                attempt(this,
                        [this] { store().saveDocument(savedAs, savedAs, {{"version", 1}, {"inputs", m_given}}); });
        });
        row.addWidget(new TextLabel(m_session.words(spec.label)));
        row.addWidget(field, spec.name == "quantities" ? 2 : 1);
        row.addSpacing(12);
        m_fields.push_back(field);
    }

    /// The columns before `firstNumbers` hold words.
    void fill(QTableWidget& table, const WordedTable& worded, int firstNumbers) const
    {
        QStringList headings;
        for (const Text& heading : worded.headings)
            headings << m_session.words(heading);
        table.setColumnCount(static_cast<int>(headings.size()));
        table.setHorizontalHeaderLabels(headings);
        table.setRowCount(static_cast<int>(worded.rows.size()));
        for (int column = 0; column < table.columnCount(); ++column) {
            const Qt::Alignment side = (column < firstNumbers ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignVCenter;
            table.horizontalHeaderItem(column)->setData(Qt::TextAlignmentRole, side.toInt());
            int row = 0;
            for (const std::vector<Text>& cells : worded.rows)
                setCell(table, row++, column, m_session.words(cells.at(static_cast<std::size_t>(column))))
                    .setData(Qt::TextAlignmentRole, side.toInt());
            fitColumn(table, column);
        }
    }

    void refresh()
    {
        const Presenter presenter = m_session.presenter();
        std::vector<Text> cautions = costSheetCautions(m_session.evaluation());
        QString faulty;
        try {
            m_sheet = costSheetOf(plan(), m_session.evaluation(), fromRecord<CostSheetRequest>(m_given));
            fill(*m_prices, priceTable(plan(), *m_sheet, presenter.units), 0);
            m_notes->setWords(Text::list(costSheetNotes(plan(), m_session.evaluation(), *m_sheet), " "), presenter);
        } catch (const Refusal& fault) {
            m_sheet.reset();
            cautions = {fault.message()};
            faulty = QString::fromStdString(fault.input());
        }
        for (QuantityField* field : m_fields) {
            field->setProperty(faultProperty, faulty.startsWith(field->objectName()));
            field->update();
        }
        m_cautions->setTone(m_sheet ? Tone::Warning : Tone::Fault);
        m_cautions->setWords(Text::list(cautions, " "), presenter);
        m_cautions->setVisible(!cautions.empty());
        m_prices->setEnabled(m_sheet.has_value());
        m_print->setEnabled(m_sheet.has_value());
    }

    void print()
    {
        const auto make = [this](pdf::Paper paper) {
            return costSheetDocument(plan(), m_session.evaluation(), m_sheet.value(), m_session.presenter(), paper);
        };
        PrintPreview(m_session.words(msg("Cost sheet of %1", planTitle(plan().part))), make, this).exec();
    }

    const PlanSession& m_session;
    Record m_given;
    std::optional<CostSheet> m_sheet; ///< empty while an input is faulty
    std::vector<QuantityField*> m_fields;
    TextLabel* m_cautions;
    QTableWidget* m_prices;
    TextLabel* m_notes;
    QTableWidget* m_costs;
    QPushButton* m_print;
};

} // namespace

QWidget* makeCostSheetPage(const PlanSession& session)
{
    return new CostSheetPage(session);
}

} // namespace swarf
