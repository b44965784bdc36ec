#include "shell/main_window.h"

#include "common/dialogs.h"
#include "common/look.h"
#include "model/workspace.h"
#include "planning/plan_text.h"
#include "report/wording.h"
#include "shell/database_guard.h"
#include "shell/job_search.h"
#include "shell/tab_pages.h"
#include "shell/toast.h"
#include "shell/window_shell.h"

#include <QActionGroup>
#include <QBoxLayout>
#include <QCloseEvent>
#include <QComboBox>
#include <QMenuBar>
#include <QMessageBox>
#include <QPushButton>
#include <QScreen>
#include <QSettings>
#include <QTabBar>
#include <QUndoGroup>

namespace swarf {
namespace {

constexpr const char* appearanceSetting = "window/appearance";
constexpr const char* geometrySetting = "window/geometry";

Appearance savedAppearance()
{
    return static_cast<Appearance>(std::clamp(QSettings().value(appearanceSetting).toInt(), 0, 2));
}

QAction* addChoice(QMenu& menu, QActionGroup* group, const QString& text, bool chosen)
{
    QAction* action = group->addAction(menu.addAction(text));
    action->setCheckable(true);
    action->setChecked(chosen);
    return action;
}

} // namespace

MainWindow::MainWindow(Workspace& workspace, std::vector<TabSpec> tabs)
    : m_shell(std::make_unique<WindowShell>(workspace)), m_tabBar(new QTabBar)
{
    applyLook(savedAppearance());
    showTitle();
    connect(&workspace, &Workspace::documentChanged, this, &MainWindow::showTitle);
    connect(&workspace, &Workspace::planChanged, this, &MainWindow::showTitle);
    m_shell->parts.pages = new TabPages(*m_shell, std::move(tabs), *m_tabBar);
    auto* centre = new QWidget;
    auto* layout = new QVBoxLayout(centre);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(makeHeader());
    layout->addWidget(hairline());
    layout->addWidget(m_shell->parts.pages, 1);
    setCentralWidget(centre);
    m_shell->parts.toast = new Toast(this);
    makeMenus();
    addTabShortcuts();
    if (!restoreGeometry(QSettings().value(geometrySetting).toByteArray()))
        resize(QSize(1440, 900).boundedTo(screen()->availableSize() - QSize(0, 32)));
}

MainWindow::~MainWindow()
{
    // The tabs refer to the shell.
    delete takeCentralWidget();
}

Shell& MainWindow::shell() const
{
    return *m_shell;
}

void MainWindow::showEvent(QShowEvent* /*event*/)
{
    TabPages& pages = *m_shell->parts.pages;
    if (pages.currentTab().empty() && !pages.tabs().empty())
        pages.open(pages.tabs().front().id);
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    PlanDocument* document = m_shell->workspace().document();
    if (document != nullptr && !document->save()) {
        const QString reason = plainString(document->saveFault(), m_shell->presenter());
        event->setAccepted(confirm(this,
                                   tr("%1\n\nThe last edits to the plan are not saved. To keep them, cancel and choose "
                                      "File › Save the database elsewhere, or export the plan.")
                                       .arg(reason),
                                   tr("Quit and lose them")));
    }
    QSettings().setValue(geometrySetting, saveGeometry());
}

QWidget* MainWindow::makeHeader()
{
    m_tabBar->setObjectName("tabs");
    m_tabBar->setAccessibleName(tr("Tabs"));
    m_tabBar->setExpanding(false);
    m_tabBar->setDrawBase(false);

    auto* find = new QPushButton(
        tr("Find a job…   %1").arg(QKeySequence(Qt::CTRL | Qt::Key_K).toString(QKeySequence::NativeText)));
    find->setObjectName("find");
    connect(find, &QPushButton::clicked, this, &MainWindow::search);

    auto* units = new QComboBox;
    units->setObjectName("units");
    units->setAccessibleName(tr("Units"));
    units->addItems({tr("Metric"), tr("Inch")});
    units->setCurrentIndex(static_cast<int>(m_shell->units()));
    connect(units, &QComboBox::currentIndexChanged, this,
            [this](int index) { m_shell->setUnits(static_cast<UnitSystem>(index)); });
    connect(m_shell.get(), &Shell::unitsChanged, units,
            [units](UnitSystem now) { units->setCurrentIndex(static_cast<int>(now)); });

    auto* header = new QWidget;
    auto* layout = new QHBoxLayout(header);
    layout->setContentsMargins(4, 0, 14, 0);
    layout->addWidget(m_tabBar, 1, Qt::AlignBottom);
    layout->addWidget(find);
    layout->addWidget(units);
    return header;
}

void MainWindow::makeMenus()
{
    QMenu* file = menuBar()->addMenu(tr("&File"));
    QAction* afterTabs = file->addSeparator();
    (new DatabaseGuard(*m_shell, *this))->addActionsTo(*file);
    file->addSeparator();
    file->addAction(tr("&Quit"), this, &QWidget::close)->setShortcut(Qt::CTRL | Qt::Key_Q);

    QMenu* edit = menuBar()->addMenu(tr("&Edit"));
    QAction* undo = m_shell->undoGroup().createUndoAction(this);
    undo->setObjectName("undo");
    undo->setShortcuts(QKeySequence::Undo);
    QAction* redo = m_shell->undoGroup().createRedoAction(this);
    redo->setObjectName("redo");
    redo->setShortcuts({Qt::CTRL | Qt::Key_Y, Qt::CTRL | Qt::SHIFT | Qt::Key_Z});
    edit->addActions({undo, redo});
    edit->addSeparator();

    QMenu* view = menuBar()->addMenu(tr("&View"));
    view->addAction(tr("&Find a job…"), this, &MainWindow::search)->setShortcut(Qt::CTRL | Qt::Key_K);
    view->addSeparator();
    addUnitActions(*view);
    view->addSeparator();
    addAppearanceActions(*view);
    view->addSeparator();

    QMenu* help = menuBar()->addMenu(tr("&Help"));
    QAction* about = help->addAction(tr("&About Swarf"), this, &MainWindow::showAbout);
    m_shell->parts.menus = {{file, afterTabs}, {edit, nullptr}, {view, nullptr}, {help, about}};
}

void MainWindow::addUnitActions(QMenu& menu)
{
    auto* group = new QActionGroup(this);
    for (const UnitSystem units : {UnitSystem::Metric, UnitSystem::Inch}) {
        const QString text = units == UnitSystem::Metric ? tr("&Metric") : tr("&Inch");
        QAction* action = addChoice(menu, group, text, units == m_shell->units());
        connect(action, &QAction::triggered, this, [this, units] { m_shell->setUnits(units); });
        connect(m_shell.get(), &Shell::unitsChanged, action,
                [action, units](UnitSystem now) { action->setChecked(now == units); });
    }
}

void MainWindow::addAppearanceActions(QMenu& menu)
{
    const std::pair<Appearance, QString> choices[] = {{Appearance::System, tr("Colours of the de&sktop")},
                                                      {Appearance::Light, tr("&Light")},
                                                      {Appearance::Dark, tr("&Dark")}};
    auto* group = new QActionGroup(this);
    const Appearance saved = savedAppearance();
    for (const auto& choice : choices) {
        const QAction* action = addChoice(menu, group, choice.second, choice.first == saved);
        connect(action, &QAction::triggered, this, [appearance = choice.first] {
            QSettings().setValue(appearanceSetting, static_cast<int>(appearance));
            applyLook(appearance);
        });
    }
}

void MainWindow::addTabShortcuts()
{
    for (int index = 0; index < std::min(m_tabBar->count(), 9); ++index) {
        auto* action = new QAction(this);
        action->setShortcut(Qt::CTRL | static_cast<Qt::Key>(Qt::Key_1 + index));
        connect(action, &QAction::triggered, this, [this, index] { m_tabBar->setCurrentIndex(index); });
        addAction(action);
    }
}

void MainWindow::showTitle()
{
    const PlanDocument* document = m_shell->workspace().document();
    const Text plan = document != nullptr ? planTitle(document->plan().part) : Text();
    setWindowTitle(plainString(Text::list({plan, Text::verbatim("Swarf")}, " – "), m_shell->presenter()));
}

void MainWindow::search()
{
    auto* popup = new SearchPopup(searchEntries(m_shell->parts.pages->tabs()),
                                  tr("What do you want to do? Try “thread”, “feed” or “clamp”"), this);
    connect(popup, &SearchPopup::chosen, this, [this](const QString& id) {
        if (QWidget* page = m_shell->open(id.toStdString())) {
            // So that the keyboard goes on in the page's first field.
            page->setFocus();
            focusNextChild();
        }
    });
    const QSize size = QSize(44, 30) * fontMetrics().height();
    popup->showAt(mapToGlobal(QPoint((width() - size.width()) / 2, m_tabBar->height() + menuBar()->height())), size);
}

void MainWindow::showAbout()
{
    QMessageBox::about(this, tr("About Swarf"),
                       tr("Swarf %1 plans machining, from the drawing to the route card.\n\nIt is free software under "
                          "the GNU General Public License, version 3, and comes with no warranty. Check a result "
                          "before you cut.")
                           .arg(QCoreApplication::applicationVersion()));
}

} // namespace swarf
