#include "library/import_columns.h"

#include "exchange/library/column_guess.h"
#include "report/wording.h"

#include <QComboBox>
#include <QHeaderView>

namespace swarf {
namespace {

enum Column : std::uint8_t { Heading, Example, FieldChoice, UnitChoice };

/// A sheet may have thousands of columns, and each needs two widgets.
constexpr int mostColumnsShown = 300;

QStringList unitsOf(const InputSpec& field, const std::string& present)
{
    QStringList units{QString::fromStdString(present)};
    const std::string_view usual[] = {unitOf(field.measure, UnitSystem::Metric),
                                      unitOf(field.measure, UnitSystem::Inch),
                                      "cm",
                                      "m",
                                      "µm",
                                      "psi",
                                      "kgf/mm²",
                                      "GPa",
                                      "g/cm³",
                                      "W",
                                      "PS",
                                      "s",
                                      "h",
                                      "/lb",
                                      "/t"};
    for (const std::string_view unit : usual) {
        if (conversionFrom(unit, field.measure))
            units.append(QString::fromUtf8(unit.data(), static_cast<qsizetype>(unit.size())));
    }
    units.removeAll(QString());
    units.removeDuplicates();
    return units;
}

} // namespace

ImportColumns::ImportColumns(Presenter presenter) : QTableWidget(0, UnitChoice + 1), m_presenter(std::move(presenter))
{
    setObjectName("import_columns");
    setAccessibleName(tr("Columns of the file"));
    setHorizontalHeaderLabels({tr("Column of the file"), tr("For example"), tr("Is"), tr("Unit")});
    horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    setEditTriggers(NoEditTriggers);
    setSelectionMode(NoSelection);
    setTabKeyNavigation(false);
    setWordWrap(false);
}

void ImportColumns::display(const std::vector<ColumnMapping>& uses, const std::vector<InputSpec>& fields,
                            std::vector<ColumnMapping> corrections)
{
    m_corrections = std::move(corrections);
    setRowCount(std::min(static_cast<int>(uses.size()), mostColumnsShown));
    for (int row = 0; row < rowCount(); ++row) {
        const ColumnMapping& use = uses[row];
        const QString heading = QString::fromStdString(use.heading);
        setItem(row, Heading, new QTableWidgetItem(heading));
        setItem(row, Example, new QTableWidgetItem(QString::fromStdString(use.example)));
        QComboBox& field = choiceAt(row, FieldChoice);
        QComboBox& unit = choiceAt(row, UnitChoice);
        const QSignalBlocker fieldBlocker(field);
        const QSignalBlocker unitBlocker(unit);
        field.setAccessibleName(tr("What the column “%1” is").arg(heading));
        field.clear();
        field.addItem(tr("left out"), QString());
        for (const InputSpec& spec : fields)
            field.addItem(plainString(spec.label, m_presenter), QString::fromStdString(spec.name));
        field.setCurrentIndex(std::max(field.findData(QString::fromStdString(use.field)), 0));

        const InputSpec* spec = findField(fields, use.field);
        unit.setAccessibleName(tr("Unit of the column “%1”").arg(heading));
        unit.setEnabled(spec != nullptr && takesUnit(*spec));
        unit.clear();
        if (!unit.isEnabled())
            continue;
        if (use.unit.empty())
            unit.addItem(tr("not stated"), QString());
        for (const QString& name : unitsOf(*spec, use.unit))
            unit.addItem(name, name);
    }
}

/// The widgets are kept from one display to the next, and so is the keyboard's focus.
QComboBox& ImportColumns::choiceAt(int row, int column)
{
    if (cellWidget(row, column) == nullptr) {
        auto* choice = new QComboBox;
        choice->setObjectName(QString(column == FieldChoice ? "field_%1" : "unit_%1").arg(row + 1));
        connect(choice, &QComboBox::currentIndexChanged, this,
                [this, row, column] { correct(row, column == UnitChoice); });
        setCellWidget(row, column, choice);
    }
    return *static_cast<QComboBox*>(cellWidget(row, column));
}

void ImportColumns::correct(int row, bool withUnit)
{
    const ColumnMapping wanted{std::to_string(row + 1),
                               choiceAt(row, FieldChoice).currentData().toString().toStdString(),
                               withUnit ? choiceAt(row, UnitChoice).currentData().toString().toStdString() : ""};
    std::erase_if(m_corrections, [&](const ColumnMapping& use) {
        return use.heading == wanted.heading || (!use.field.empty() && use.field == wanted.field);
    });
    m_corrections.push_back(wanted);
    onCorrected(m_corrections);
}

} // namespace swarf
