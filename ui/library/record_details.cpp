#include "library/record_details.h"

#include "catalog/records.h"
#include "common/dialogs.h"
#include "common/difference_view.h"
#include "common/drawing_view.h"
#include "common/shell.h"
#include "common/text_label.h"
#include "diagram/library/tool_picture.h"
#include "library/provenance.h"
#include "library/table_layouts.h"
#include "library/value_origin.h"
#include "model/workspace.h"
#include "planning/proven_cuts.h"
#include "report/wording.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QPushButton>
#include <QTreeWidget>

namespace swarf {
namespace {

constexpr int changedFieldRole = Qt::UserRole;
constexpr int provenCutRole = Qt::UserRole + 1;

Record withStarterValue(const Record& record, const Record& starter, const std::string& field)
{
    Record reset = withField(record, {}, field, starter[field]);
    reset.set("source", starter["source"]);
    if (reset != starter)
        reset.set("source", withSource(record["source"].text(), field, sourceOf(starter["source"].text(), field)));
    return reset;
}

} // namespace

RecordDetails::RecordDetails(Shell& shell)
    : m_shell(shell), m_title(headingLabel({}, 1.2)->wrapping()), m_state((new TextLabel({}, Tone::Muted))->wrapping()),
      m_picture(new DrawingView), m_values(new QTreeWidget), m_takeBack(new QPushButton)
{
    m_title->setObjectName("record_title");
    m_state->setObjectName("record_state");
    m_picture->setObjectName("tool_picture");
    m_picture->setAccessibleName(tr("The tool, to scale"));
    m_picture->setFixedHeight(14 * fontMetrics().height());
    m_takeBack->setObjectName("take_back");
    m_values->setObjectName("values");
    m_values->setAccessibleName(tr("Values and their sources"));
    m_values->setRootIsDecorated(false);
    wrapCells(*m_values);
    m_values->setHeaderLabels({tr("Property"), tr("Value"), tr("Source")});
    m_values->header()->setStretchLastSection(false);
    m_values->header()->setSectionResizeMode(QHeaderView::Stretch);
    m_values->header()->setSectionResizeMode(2, QHeaderView::Interactive);
    m_values->setColumnWidth(2, 6 * fontMetrics().height());

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_title);
    layout->addWidget(m_state);
    layout->addWidget(m_picture);
    layout->addWidget(m_values, 1);
    layout->addWidget(m_takeBack);
    layout->addWidget(
        (new TextLabel(tr("≈ an estimate that no source gives    ● measured or proven in your shop"), Tone::Muted))
            ->wrapping());
    connect(m_values, &QTreeWidget::currentItemChanged, this, &RecordDetails::offerTakingBack);
    connect(m_takeBack, &QPushButton::clicked, this, [this] { attempt(this, [this] { takeBack(); }); });
}

void RecordDetails::display(const LibraryTable& table, const Record* record, const Record* starter)
{
    m_table = &table;
    m_record = record != nullptr ? *record : Record();
    m_starter = starter != nullptr ? *starter : Record();
    m_title->setWords(QString::fromStdString(recordTitle(m_record)));
    if (record == nullptr)
        m_state->setWords(tr("Nothing is selected."));
    else if (starter == nullptr)
        m_state->setWords(tr("Your own record."));
    else
        m_state->setWords(m_record == m_starter ? tr("A starter record.")
                                                : tr("A starter record that you have changed."));
    showPicture();
    m_values->clear();
    for (const InputSpec& field : table.fields()) {
        const bool known = m_record.has(field.name) || m_starter.has(field.name);
        if (known && field.name != "id" && field.name != "name" && field.name != "source")
            addValue(field);
    }
    addProvenCuts();
    offerTakingBack();
}

void RecordDetails::showPicture()
{
    const bool tool = std::string_view(m_table->name) == "tools" && !m_record.empty();
    Drawing drawing = tool ? drawTool(fromRecord<Tool>(m_record)) : Drawing();
    m_picture->setVisible(!drawing.panels.empty());
    m_picture->setUnits(m_shell.units());
    m_picture->setDrawing(std::move(drawing));
}

QTreeWidgetItem* RecordDetails::addRow(const Text& label, const Text& value, const Text& source)
{
    auto* row = new QTreeWidgetItem(m_values);
    int column = 0;
    for (const Text& text : {label, value, source}) {
        const QString words = plainString(text, m_shell.presenter());
        row->setText(column, words);
        row->setToolTip(column++, plainToolTip(words));
    }
    return row;
}

void RecordDetails::addValue(const InputSpec& field)
{
    const ValueOrigin origin = originOf(m_table->name, m_record, field);
    QTreeWidgetItem* row =
        addRow(field.label, withBasisSign(origin.basis, cellText(field, m_record[field.name])), origin.words);
    QFont font = m_values->font();
    font.setItalic(origin.basis == ValueBasis::Estimate);
    if (!m_starter.empty() && m_starter[field.name] != m_record[field.name]) {
        font.setBold(true);
        row->setData(0, changedFieldRole, QString::fromStdString(field.name));
    }
    for (const int column : {1, 2}) {
        row->setFont(column, font);
        if (origin.basis == ValueBasis::Estimate || origin.basis == ValueBasis::Measured)
            row->setForeground(column,
                               toneColour(origin.basis == ValueBasis::Estimate ? Tone::Muted : Tone::Good, *this));
    }
}

void RecordDetails::addProvenCuts()
{
    int place = 0;
    for (const Value& cut : m_record[provenCutsField].list()) {
        QTreeWidgetItem* row =
            addRow(textOf(cut["setting"].text()), withBasisSign(ValueBasis::Measured, provenValuesText(cut.record())),
                   msg("proven: %1", cut["job"].text() + " " + cut["date"].text()));
        row->setData(0, provenCutRole, place++);
        row->setForeground(1, toneColour(Tone::Good, *this));
    }
}

void RecordDetails::offerTakingBack()
{
    const QTreeWidgetItem* row = m_values->currentItem();
    const bool proven = row != nullptr && row->data(0, provenCutRole).isValid();
    const std::string name = row != nullptr ? row->data(0, changedFieldRole).toString().toStdString() : std::string();
    m_takeBack->setVisible(proven || !name.empty());
    if (proven)
        m_takeBack->setText(tr("Forget these proven cutting data"));
    if (const InputSpec* field = findField(m_table->fields(), name)) {
        const Text value = m_starter.has(name) ? cellText(*field, m_starter[name]) : msg("none");
        m_takeBack->setText(tr("↺ Back to the starter value: %1")
                                .arg(plainString(value, m_shell.presenter()).left(30).replace(u'&', "&&")));
    }
}

void RecordDetails::takeBack()
{
    const QTreeWidgetItem* row = m_values->currentItem();
    Record next;
    if (const QVariant place = row->data(0, provenCutRole); place.isValid()) {
        List cuts = m_record[provenCutsField].list();
        cuts.erase(cuts.begin() + place.toInt());
        next = withField(m_record, {}, provenCutsField, cuts.empty() ? Value() : Value(cuts));
    } else {
        next = withStarterValue(m_record, m_starter, row->data(0, changedFieldRole).toString().toStdString());
    }
    m_shell.workspace().changeRecords(tr("Take back a value"), {{m_table->name, m_record, next}});
}

} // namespace swarf
