#include "plan/feature_table.h"

#include "base/refusal.h"
#include "base/strings.h"
#include "catalog/records.h"
#include "common/field_text.h"
#include "common/shell.h"
#include "common/text_label.h"
#include "parts/feature_editing.h"
#include "parts/feature_typing.h"
#include "parts/part_shape.h"
#include "plan/finding_marks.h"

#include <QCoreApplication>
#include <QHeaderView>
#include <QScopedValueRollback>

namespace swarf {
namespace {

enum Column : std::uint8_t { Name, Size, LengthColumn, Start, Finish, Description, ColumnCount };

const InputSpec& fieldOf(int column)
{
    constexpr const char* names[] = {"id", "diameter", "length", "start", "average_roughness", "type"};
    return *findField(fieldsOf<Feature>(), names[column]);
}

} // namespace

class FeatureTable::Model final : public QAbstractTableModel {
    Q_DECLARE_TR_FUNCTIONS(FeatureTable)

public:
    Model(PlanSession& session, QWidget& view) : QAbstractTableModel(&view), m_session(session), m_view(view) {}

    void refresh()
    {
        const bool sameRows = m_features.size() == m_session.plan().part.features.size();
        if (!sameRows)
            beginResetModel();
        m_features = m_session.plan().part.features;
        m_shape = m_session.evaluation().shape;
        if (!sameRows)
            endResetModel();
        else if (!m_features.empty())
            emit dataChanged(index(0, 0), index(rowCount({}) - 1, ColumnCount - 1));
        emit headerDataChanged(Qt::Horizontal, 0, ColumnCount - 1);
    }

    [[nodiscard]] int rowCount(const QModelIndex& /*parent*/) const override
    {
        return static_cast<int>(m_features.size());
    }
    [[nodiscard]] int columnCount(const QModelIndex& /*parent*/) const override { return ColumnCount; }

    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override
    {
        const Qt::ItemFlags usual = QAbstractTableModel::flags(index);
        return index.isValid() && isTyped(index) ? usual | Qt::ItemIsEditable : usual;
    }

    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override
    {
        if (orientation == Qt::Horizontal && role == Qt::TextAlignmentRole)
            return static_cast<int>(Qt::AlignLeft | Qt::AlignVCenter);
        if (orientation != Qt::Horizontal || role != Qt::DisplayRole)
            return {};
        const std::array headings{tr("Name"), tr("Size"), tr("Length"), tr("Start"), tr("Ra"), tr("Feature")};
        const QString unit = section == Size ? QString() : unitText(fieldOf(section), units());
        return unit.isEmpty() ? headings.at(section) : QStringLiteral("%1, %2").arg(headings.at(section), unit);
    }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override
    {
        const auto fault =
            std::ranges::find(m_shape->faults, static_cast<std::size_t>(index.row()), &FeatureFault::row);
        const bool faulty = fault != m_shape->faults.end();
        if (role == Qt::DisplayRole && faulty && index.column() == Name)
            return signOf(Severity::Error) + u' ' + textAt(index);
        if (role == Qt::DisplayRole || role == Qt::EditRole)
            return textAt(index);
        if (role == Qt::ToolTipRole)
            return plainToolTip(faulty ? m_session.words(fault->message) : textAt(index));
        return role == Qt::BackgroundRole && faulty ? toneWash(Tone::Fault, m_view) : QVariant();
    }

    bool setData(const QModelIndex& index, const QVariant& text, int /*role*/) override
    {
        // Only looking into a cell must not store its rounding.
        if (text.toString() == textAt(index))
            return false;
        try {
            m_session.edit(tr("Change a feature"), [&](Plan& plan) { store(plan, index, text.toString()); });
            return true;
        } catch (const Refusal& fault) {
            m_session.shell().notify(m_session.words(fault.message()));
            return false;
        }
    }

private:
    [[nodiscard]] UnitSystem units() const { return m_session.shell().units(); }

    [[nodiscard]] bool isTyped(const QModelIndex& index) const
    {
        const Record& feature = m_features.at(index.row()).record();
        if (index.column() == Size)
            return mainSizeField(feature) != nullptr;
        return index.column() != Description && applies(fieldOf(index.column()), fieldsOf<Feature>(), feature);
    }

    [[nodiscard]] QString textAt(const QModelIndex& index) const
    {
        const Record& feature = m_features.at(index.row()).record();
        const InputSpec& field = fieldOf(index.column());
        if (index.column() == Size)
            return QString::fromStdString(sizeText(feature, units()));
        if (index.column() != Description)
            return isTyped(index) ? editText(field, feature[field.name], units()) : QString();
        const auto read = std::ranges::find(m_shape->rows, static_cast<std::size_t>(index.row()));
        if (read == m_shape->rows.end())
            return m_session.words(field.shown(feature["type"]));
        const Feature& known = m_shape->features[read - m_shape->rows.begin()];
        const bool namesItself =
            known.type > FeatureType::Bore && known.type != FeatureType::Thread && known.type != FeatureType::Holes;
        const Text what =
            namesItself ? designationOf(known) : notation("%1 %2", field.shown(feature["type"]), designationOf(known));
        return m_session.words(known.surface == Feature::Surface::Internal ? msg("%1, inside", what) : what);
    }

    void store(Plan& plan, const QModelIndex& index, const QString& text) const
    {
        const auto row = static_cast<std::size_t>(index.row());
        List& features = plan.part.features;
        const std::string words = trimmed(text.toStdString());
        const InputSpec& field = fieldOf(index.column());
        if (index.column() == Name) {
            renameFeature(plan, row, words);
        } else if (index.column() == Size) {
            features[row] = withSizeText(features[row].record(), words, units());
        } else if (index.column() == Finish) {
            features[row] = withField(features[row].record(), {}, field.name, typedRoughness(words, units()));
        } else if (const TypedValue typed = readTyped(field, text, units()); !typed.value.isNumber()) {
            refuse(field.name, typed.fault.empty() ? msg("Type a number.") : typed.fault);
        } else if (index.column() == LengthColumn) {
            setFeatureLength(features, row, Length(typed.value.number()));
        } else {
            features[row] = withField(features[row].record(), {}, field.name, typed.value);
        }
    }

    PlanSession& m_session;
    QWidget& m_view;
    List m_features;
    std::shared_ptr<const PartShape> m_shape;
};

FeatureTable::FeatureTable(PlanSession& session) : m_session(session), m_model(new Model(session, *this))
{
    setObjectName("feature_table");
    setAccessibleName(QCoreApplication::translate("FeatureTable", "Features"));
    setModel(m_model);
    setFrameShape(QFrame::NoFrame);
    setWordWrap(false);
    setTabKeyNavigation(false);
    setSelectionBehavior(SelectRows);
    setSelectionMode(SingleSelection);
    setEditTriggers(DoubleClicked | EditKeyPressed | AnyKeyPressed);
    const int unit = fontMetrics().height();
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(unit + 8);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setStretchLastSection(true);
    constexpr std::array widths{7, 7, 6, 6, 4};
    for (int column = 0; column < Description; ++column)
        setColumnWidth(column, widths.at(column) * unit);

    connect(&session, &PlanSession::changed, this, &FeatureTable::refresh);
    connect(&session, &PlanSession::fieldRequested, this, &FeatureTable::focusField);
    connect(selectionModel(), &QItemSelectionModel::selectionChanged, this, [this](const QItemSelection& now) {
        if (!m_refreshing && !now.isEmpty())
            m_session.selectFeature(now.front().top());
    });
    refresh();
}

QSize FeatureTable::sizeHint() const
{
    constexpr int rows = 7;
    return {QTableView::sizeHint().width(),
            horizontalHeader()->sizeHint().height() + rows * verticalHeader()->defaultSectionSize() + 2};
}

void FeatureTable::refresh()
{
    const QScopedValueRollback refreshing(m_refreshing, true);
    m_model->refresh();
    if (const std::optional<std::size_t> row = m_session.feature())
        setCurrentIndex(
            m_model->index(static_cast<int>(*row), currentIndex().isValid() ? currentIndex().column() : Size));
    else
        clearSelection();
}

/// The other fields are in the feature's form.
void FeatureTable::focusField(const std::string& name)
{
    if (!m_session.feature() || !(name.empty() || name == "id" || name == "length"))
        return;
    setCurrentIndex(m_model->index(static_cast<int>(*m_session.feature()), name == "length" ? LengthColumn : Name));
    setFocus();
}

} // namespace swarf
