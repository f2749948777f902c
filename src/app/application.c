#include "app/application.h"

#include <glib/gi18n.h>

#include "app/shell/files.h"
#include "app/shell/resources.h"
#include "app/window.h"
#include "config.h"
#include "resources.h"

struct _HgApplication {
  AdwApplication parent;
  gboolean run;
};

G_DEFINE_FINAL_TYPE(HgApplication, hg_application, ADW_TYPE_APPLICATION)

static int handle_local_options(GApplication *application, GVariantDict *options) {
  if (g_variant_dict_contains(options, "version")) {
    g_print("honegumi %s\n", HG_VERSION);
    return 0;
  }
  HG_APPLICATION(application)->run = g_variant_dict_contains(options, "run");
  return -1;
}

static void add_style(const char *path) {
  g_autoptr(GtkCssProvider) provider = gtk_css_provider_new();
  gtk_css_provider_load_from_resource(provider, path);
  gtk_style_context_add_provider_for_display(gdk_display_get_default(), GTK_STYLE_PROVIDER(provider),
                                             GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);
}

static void startup(GApplication *application) {
  G_APPLICATION_CLASS(hg_application_parent_class)->startup(application);
  gtk_window_set_default_icon_name(HG_APP_ID);
  g_auto(GStrv) names = g_resource_enumerate_children(hg_get_resource(), HG_RESOURCES, 0, NULL);
  for (char **name = names; *name; name++) {
    g_autofree char *path = g_strconcat(HG_RESOURCES "/", *name, NULL);
    if (g_str_has_suffix(path, ".css"))
      add_style(path);
  }
  if (!gdk_display_is_composited(gdk_display_get_default()))
    add_style(HG_RESOURCES "/opaque/popovers.css");
}

static void for_each_window(GtkApplication *application, void (*act)(HgShell *)) {
  g_autoptr(GList) windows = g_list_copy(gtk_application_get_windows(application));
  for (GList *each = windows; each; each = each->next)
    if (HG_IS_SHELL(each->data))
      act(each->data);
}

static void flush_draft(HgShell *window) {
  hg_keeper_flush(hg_shell_keeper(window));
}

static void on_query_end(GtkApplication *application) {
  for_each_window(application, flush_draft);
}

/* Windows are left only when a signal or the end of the session stops the program. */
static void shut_down(GApplication *application) {
  for_each_window(GTK_APPLICATION(application), hg_window_abandon);
  G_APPLICATION_CLASS(hg_application_parent_class)->shutdown(application);
}

static void activate(GApplication *application) {
  gtk_window_present(GTK_WINDOW(hg_window_new(GTK_APPLICATION(application))));
}

static void open_files(GApplication *application, GFile **files, int count, const char *hint) {
  for (int k = 0; k < count; k++) {
    HgShell *window = hg_window_new(GTK_APPLICATION(application));
    g_autofree char *path = g_file_is_native(files[k]) ? g_file_get_path(files[k]) : g_file_get_uri(files[k]);
    hg_files_open_or_begin(window, path);
    if (!gtk_widget_get_visible(GTK_WIDGET(window))) /* the file is open in another */
      gtk_window_destroy(GTK_WINDOW(window));
    else if (HG_APPLICATION(application)->run && hg_shell_has_model(window))
      gtk_widget_activate_action(GTK_WIDGET(window), "win.run", NULL);
  }
}

static void hg_application_class_init(HgApplicationClass *class) {
  GApplicationClass *application = G_APPLICATION_CLASS(class);
  application->handle_local_options = handle_local_options;
  application->startup = startup;
  application->shutdown = shut_down;
  application->activate = activate;
  application->open = open_files;
}

static void hg_application_init(HgApplication *self) {
  GApplication *application = G_APPLICATION(self);
  g_signal_connect(self, "query-end", G_CALLBACK(on_query_end), NULL);
  g_application_set_option_context_parameter_string(application, _("[MODEL…]"));
  g_application_add_main_option(application, "run", 'r', 0, G_OPTION_ARG_NONE,
                                _("Run the first analysis once the model is open"), NULL);
  g_application_add_main_option(application, "version", 0, 0, G_OPTION_ARG_NONE, _("Print the version"),
                                NULL);
}

HgApplication *hg_application_new(void) {
  return g_object_new(HG_TYPE_APPLICATION, "application-id", HG_APP_ID, "register-session", TRUE, "flags",
                      G_APPLICATION_HANDLES_OPEN | G_APPLICATION_NON_UNIQUE, NULL);
}
