#include "tool_design/design_exports.h"

#include "common/dialogs.h"
#include "common/print_preview.h"
#include "common/shell.h"
#include "exchange/table_csv.h"
#include "job/job_page.h"
#include "job/job_picks.h"
#include "planning/designed_tool.h"
#include "report/figure_dxf.h"
#include "report/tool_sheet.h"
#include "report/wording.h"

#include <QCheckBox>
#include <QDate>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>

namespace swarf {
namespace {

class DesignExports final : public QObject {
    Q_DECLARE_TR_FUNCTIONS(DesignExports)

public:
    explicit DesignExports(JobPage& page) : QObject(&page), m_page(page), m_menu(new QMenu(&page))
    {
        page.onPrint = [this] { print(); };
        QPushButton* button = page.addButton(tr("Export"), [] {});
        button->setObjectName("export");
        button->setMenu(m_menu);
        m_menu->addAction(tr("Drawing as DXF, true size…"), this, [this] { exportDrawing(); })
            ->setObjectName("export_dxf");
        connect(&page.session(), &JobSession::variantChanged, this, [this] { listTables(); });
        connect(&page.session(), &JobSession::changed, this, [this] { enableTables(); });
        listTables();
    }

private:
    [[nodiscard]] const Result& result() const { return *m_page.session().result(); }

    [[nodiscard]] QString toolName() const
    {
        const JobSession& session = m_page.session();
        const Presenter presenter = m_page.shell().presenter();
        const auto designed = designedTool(session.variant().calc, {}, result(), presenter);
        return designed ? QString::fromStdString(designed->tool.name) : plainString(session.variant().label, presenter);
    }

    void listTables()
    {
        qDeleteAll(std::exchange(m_tables, {}));
        for (const OutputSpec& output : m_page.session().calculator().outputs()) {
            if (output.kind != FieldKind::Table)
                continue;
            const QString title = tr("%1 as CSV…").arg(plainString(output.label, m_page.shell().presenter()));
            QAction* action = m_menu->addAction(title, this, [this, &output] { exportTable(output); });
            action->setObjectName("export_" + QString::fromStdString(output.name));
            action->setData(QString::fromStdString(output.name));
            m_tables.push_back(action);
        }
    }

    void enableTables() const
    {
        const Result* current = m_page.session().result();
        for (QAction* action : m_tables)
            action->setEnabled(current != nullptr && current->outputs.has(action->data().toString().toStdString()));
    }

    void exportDrawing() const
    {
        saveAs(&m_page, toolName(), tr("DXF drawing (*.dxf)"),
               [this](const QString&) { return figureDxf(result().drawing(), m_page.shell().presenter()); });
    }

    void exportTable(const OutputSpec& table) const
    {
        saveAs(&m_page, toolName(), tr("CSV table (*.csv)"), [&](const QString&) {
            return tableCsv(table, result().outputs[table.name].list(), m_page.shell().units());
        });
    }

    [[nodiscard]] ToolSheetOptions sheetOptions(pdf::Paper paper) const
    {
        ToolSheetOptions options = m_sheet;
        options.paper = paper;
        options.date = QDate::currentDate().toString(Qt::ISODate).toStdString();
        if (options.name.empty())
            options.name = toolName().toStdString();
        const std::optional<Material>& picked = m_page.picks().setting().material;
        if (picked && !m_page.session().typedValues().has("material"))
            options.workMaterial = picked->fullName();
        return options;
    }

    bool editTitleBlock(QWidget* parent)
    {
        const std::tuple<const char*, QString, std::string*> entries[] = {
            {"sheet.name", tr("&Name"), &m_sheet.name},
            {"sheet.number", tr("Drawing n&umber"), &m_sheet.number},
            {"sheet.material", tr("Tool &material"), &m_sheet.toolMaterial},
            {"sheet.hardness", tr("Tool &hardness"), &m_sheet.toolHardness},
            {"sheet.owner", tr("&Company"), &m_sheet.owner},
            {"sheet.author", tr("&Drawn by"), &m_sheet.author}};
        constexpr int longestEntry = 120;
        QDialog dialog(parent);
        dialog.setWindowTitle(tr("Title block"));
        dialog.setMinimumWidth(28 * dialog.fontMetrics().height());
        auto* form = new QFormLayout(&dialog);
        for (const auto& [name, label, words] : entries) {
            auto* field = new QLineEdit(QString::fromStdString(*words));
            field->setObjectName(name);
            field->setMaxLength(longestEntry);
            form->addRow(label, field);
            connect(&dialog, &QDialog::accepted, field,
                    [field, target = words] { *target = field->text().trimmed().toStdString(); });
        }
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
        buttons->button(QDialogButtonBox::Ok)->setObjectName("sheet.ok");
        connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
        connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
        form->addRow(buttons);
        return dialog.exec() == QDialog::Accepted;
    }

    void print()
    {
        const auto make = [this](pdf::Paper paper) {
            return toolSheet(m_page.session().calculator(), result(), m_page.shell().presenter(), sheetOptions(paper));
        };
        PrintPreview preview(toolName(), make, &m_page);
        auto* working = new QCheckBox(tr("With the &working"));
        working->setObjectName("sheet.working");
        working->setChecked(m_sheet.working);
        connect(working, &QCheckBox::toggled, &preview, [&](bool wanted) {
            m_sheet.working = wanted;
            preview.refresh();
        });
        auto* titleBlock = new QPushButton(tr("&Title block…"));
        titleBlock->setObjectName("sheet.title_block");
        titleBlock->setAutoDefault(false);
        connect(titleBlock, &QPushButton::clicked, &preview, [&] {
            if (editTitleBlock(&preview))
                preview.refresh();
        });
        preview.addOption(working);
        preview.addOption(titleBlock);
        preview.exec();
    }

    JobPage& m_page;
    QMenu* m_menu;
    QList<QAction*> m_tables;
    ToolSheetOptions m_sheet;
};

} // namespace

void addDesignExports(JobPage& page)
{
    new DesignExports(page);
}

} // namespace swarf
