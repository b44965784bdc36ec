#include "model/application_setup.h"
#include "shell/main_window.h"
#include "shell/tabs.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QIcon>

int main(int argc, char** argv)
{
    const QApplication application(argc, argv);
    swarf::setUpApplication();
    QCommandLineParser parser;
    parser.addHelpOption();
    parser.addOption({"open", QCoreApplication::translate("main", "Start on this tab, job or calculator."), "ID"});
    parser.process(application);

    swarf::MainWindow window(swarf::standardTabs());
    if (parser.isSet("open"))
        window.shell().open(parser.value("open").toStdString());
    window.show();
    return QApplication::exec();
}
