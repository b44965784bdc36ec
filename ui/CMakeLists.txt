swarf_sources(sources *.cpp)
add_library(swarf_ui STATIC ${sources})
target_include_directories(swarf_ui PUBLIC .)
target_link_libraries(swarf_ui PUBLIC swarf_app Qt6::Widgets Qt6::PrintSupport)
target_precompile_headers(swarf_ui PRIVATE ${SWARF_STANDARD_HEADERS}
    <QAbstractTableModel> <QAction> <QApplication> <QBoxLayout> <QCheckBox> <QClipboard> <QComboBox> <QDialog>
    <QDialogButtonBox> <QFileDialog> <QFormLayout> <QHeaderView> <QKeyEvent> <QLabel> <QLineEdit> <QListWidget> <QMenu>
    <QMessageBox> <QPainter> <QPushButton> <QScrollArea> <QSplitter> <QStackedWidget> <QStyledItemDelegate>
    <QTableWidget> <QTimer> <QToolButton> <QTreeWidget> <QUndoStack>)
swarf_moc(swarf_ui)

add_executable(swarf WIN32 main.cpp)
target_link_libraries(swarf PRIVATE swarf_ui)
