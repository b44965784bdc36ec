#include "plan/part_panel.h"

#include "base/refusal.h"
#include "common/shell.h"
#include "common/text_label.h"
#include "parts/feature_editing.h"
#include "parts/feature_typing.h"
#include "plan/dxf_part_dialog.h"
#include "plan/feature_table.h"

#include <QBoxLayout>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QTabBar>

namespace swarf {
namespace {

enum Page : std::uint8_t { FeaturePage, RoutePage };

} // namespace

PartPanel::PartPanel(PlanSession& session, QWidget* sheet)
    : m_session(session), m_sheet(sheet), m_tabs(new QTabBar), m_table(new FeatureTable(session)),
      m_entry(new QLineEdit), m_fault((new TextLabel({}, Tone::Fault))->wrapping()),
      m_remove(new QAction(tr("Remove the feature"), this)), m_buttons(makeButtons()), m_features(makeFeaturePage())
{
    m_tabs->setObjectName("part_tabs");
    m_tabs->setAccessibleName(tr("Features or route"));
    m_tabs->setDrawBase(false);
    m_tabs->addTab(tr("Features"));
    m_tabs->addTab(tr("Route"));
    auto* bar = new QHBoxLayout;
    bar->addWidget(m_tabs);
    bar->addStretch(1);
    bar->addWidget(m_buttons);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(bar);
    layout->addWidget(m_features);
    layout->addWidget(m_sheet);

    connect(m_tabs, &QTabBar::currentChanged, this, [this](int page) {
        if (page == RoutePage && m_session.feature())
            m_session.select({});
        showPage();
    });
    connect(&session, &PlanSession::changed, this, &PartPanel::refresh);
    refresh();
}

QWidget* PartPanel::makeButtons()
{
    auto* add = new QPushButton(tr("+ Feature"));
    add->setObjectName("add_feature");
    add->setMenu(new QMenu(this));
    connect(add->menu(), &QMenu::aboutToShow, this, [this, add] { fillTypeMenu(*add->menu()); });

    m_remove->setShortcut(QKeySequence::Delete);
    m_remove->setShortcutContext(Qt::WidgetShortcut);
    connect(m_remove, &QAction::triggered, this, &PartPanel::removeSelected);
    auto* remove = new QPushButton(tr("Remove feature"));
    remove->setObjectName("remove_feature");
    connect(remove, &QPushButton::clicked, m_remove, &QAction::trigger);
    connect(m_remove, &QAction::enabledChanged, remove, &QWidget::setEnabled);

    auto* read = new QPushButton(tr("From DXF…"));
    read->setObjectName("from_dxf");
    connect(read, &QPushButton::clicked, this, [this] { readPartFromDxf(m_session, this); });

    auto* buttons = new QWidget;
    auto* layout = new QHBoxLayout(buttons);
    layout->setContentsMargins(0, 2, 6, 2);
    layout->setSpacing(4);
    for (QPushButton* button : {add, remove, read})
        layout->addWidget(button);
    return buttons;
}

QWidget* PartPanel::makeFeaturePage()
{
    m_table->addAction(m_remove);
    m_table->setContextMenuPolicy(Qt::ActionsContextMenu);
    m_entry->setObjectName("next_feature");
    m_entry->setAccessibleName(tr("Next feature"));
    m_entry->setPlaceholderText(tr("From left to right, with Enter after each:  %1")
                                    .arg(QStringLiteral("30k6 x 25 Ra 0.8  ·  groove 20 x 3  ·  M24x2 x 22")));
    m_entry->setToolTip(plainToolTip(tr("Also: %1. End with “%2” to place it yourself.")
                                         .arg(QStringLiteral("bore 20H7 x 30; taper 18 x 14 x 40; chamfer 1; "
                                                             "keyway 8N9 x 4 x 36; inside groove 22 x 2"),
                                              QStringLiteral("at 50"))));
    m_fault->setObjectName("next_feature.fault");
    m_fault->hide();
    connect(m_entry, &QLineEdit::returnPressed, this, &PartPanel::addTyped);
    connect(m_entry, &QLineEdit::textEdited, m_fault, &QWidget::hide);

    auto* entry = new QVBoxLayout;
    entry->setContentsMargins(6, 4, 6, 4);
    entry->addWidget(m_entry);
    entry->addWidget(m_fault);
    auto* page = new QWidget;
    auto* layout = new QVBoxLayout(page);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_table);
    layout->addLayout(entry);
    return page;
}

void PartPanel::fillTypeMenu(QMenu& menu)
{
    menu.clear();
    const bool prismatic = !m_session.plan().part.size.empty();
    for (const Choice& choice : featureTypes()) {
        const auto type = static_cast<FeatureType>(choice.code);
        QAction* action = menu.addAction(m_session.words(choice.label), this, [this, type] {
            append(usualFeature(type, m_session.plan().part.features, m_session.plan().part.size));
            m_table->setFocus();
        });
        action->setObjectName(QString::fromStdString("feature." + choice.name));
        action->setEnabled(prismatic ? type >= FeatureType::Holes : type <= FeatureType::Face);
    }
    if (prismatic)
        return;
    menu.addSeparator();
    menu.addAction(tr("It is milled from a block: give its size"), this, [this] { m_session.reveal({}, "size"); });
}

void PartPanel::append(const Record& feature)
{
    m_session.edit(tr("Add a feature"), [&](Plan& plan) { plan.part.features.emplace_back(feature); });
    m_session.selectFeature(m_session.plan().part.features.size() - 1);
}

void PartPanel::addTyped()
{
    if (m_entry->text().trimmed().isEmpty())
        return;
    try {
        append(typedFeature(m_entry->text().toStdString(), m_session.plan().part.features, m_session.shell().units()));
        m_entry->clear();
        m_fault->hide();
    } catch (const Refusal& fault) {
        m_fault->setWords(fault.message(), m_session.presenter());
        m_fault->show();
    }
}

void PartPanel::removeSelected()
{
    if (const std::optional<std::size_t> row = m_session.feature())
        m_session.edit(tr("Remove a feature"), [&](Plan& plan) { removeFeature(plan, *row); });
}

void PartPanel::refresh()
{
    const bool hasRoute = !m_session.plan().operations.empty();
    const bool routeCameOrWent = std::exchange(m_hadRoute, hasRoute) != hasRoute;
    if (routeCameOrWent || m_session.feature())
        m_tabs->setCurrentIndex(hasRoute && !m_session.feature() ? RoutePage : FeaturePage);
    m_remove->setEnabled(m_session.feature().has_value());
    m_entry->setVisible(m_session.plan().part.size.empty());
    showPage();
}

void PartPanel::showPage()
{
    const bool onPart = m_session.selection().kind == RouteItem::Kind::Part;
    const bool features = onPart && m_tabs->currentIndex() == FeaturePage;
    m_tabs->setVisible(onPart);
    m_buttons->setVisible(features);
    m_features->setVisible(features);
    m_sheet->setVisible(!features);
}

} // namespace swarf
