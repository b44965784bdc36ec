swarf_sources(sources *.cpp)
list(FILTER sources EXCLUDE REGEX "/(chart_plot|bar_chart_view)\\.cpp$")
add_library(swarf_ui STATIC ${sources})
target_include_directories(swarf_ui PUBLIC .)
target_link_libraries(swarf_ui PUBLIC swarf_app Qt6::Widgets Qt6::PrintSupport)
target_precompile_headers(swarf_ui PRIVATE ${SWARF_STANDARD_HEADERS}
    <QAbstractTableModel> <QAction> <QApplication> <QBoxLayout> <QCheckBox> <QClipboard> <QComboBox> <QDialog>
    <QDialogButtonBox> <QFileDialog> <QFormLayout> <QHeaderView> <QKeyEvent> <QLabel> <QLineEdit> <QListWidget> <QMenu>
    <QMessageBox> <QPainter> <QPushButton> <QScrollArea> <QSplitter> <QStackedWidget> <QStyledItemDelegate>
    <QTableWidget> <QTimer> <QToolButton> <QTreeWidget> <QUndoStack>)
swarf_moc(swarf_ui)

# QCustomPlot's header is slow to compile, so only this one file can see it.
find_package(QCustomPlotQt6 REQUIRED)
add_library(swarf_chart_plot OBJECT common/chart_plot.cpp)
target_include_directories(swarf_chart_plot PRIVATE .)
target_link_libraries(swarf_chart_plot PRIVATE swarf_app QCustomPlotQt6::QCustomPlotQt6)
target_sources(swarf_ui PRIVATE $<TARGET_OBJECTS:swarf_chart_plot>)
target_link_libraries(swarf_ui INTERFACE $<LINK_ONLY:QCustomPlotQt6::QCustomPlotQt6>)

# Likewise Qt Charts, which brings OpenGL's headers and flags with it.
find_package(Qt6 REQUIRED COMPONENTS Charts)
add_library(swarf_bar_chart OBJECT common/bar_chart_view.cpp)
target_include_directories(swarf_bar_chart PRIVATE .)
target_link_libraries(swarf_bar_chart PRIVATE swarf_app Qt6::Charts)
target_sources(swarf_ui PRIVATE $<TARGET_OBJECTS:swarf_bar_chart>)
target_link_libraries(swarf_ui INTERFACE $<LINK_ONLY:Qt6::Charts>)

add_executable(swarf WIN32 main.cpp)
target_link_libraries(swarf PRIVATE swarf_ui)
