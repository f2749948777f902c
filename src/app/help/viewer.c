#include "app/help/viewer.h"

#include <adwaita.h>
#include <glib/gi18n.h>

#include "app/editors/row.h"
#include "app/help/mallard.h"
#include "app/shell/dialogs.h"
#include "io/installation.h"

#define HG_TYPE_HELP (hg_help_get_type())
G_DECLARE_FINAL_TYPE(HgHelp, hg_help, HG, HELP, GtkWindow)

struct _HgHelp {
  GtkWindow parent;
  GtkWidget *trail; /* a stack of the pages that led to the one in sight, which is the last */
  GtkWidget *search;
};

G_DEFINE_FINAL_TYPE(HgHelp, hg_help, GTK_TYPE_WINDOW)

static char *find_folder(void) {
  return hg_installation_help_folder(g_get_language_names());
}

static void show_last(HgHelp *self) {
  GtkWidget *last = gtk_widget_get_last_child(self->trail);
  gtk_stack_set_visible_child(GTK_STACK(self->trail), last);
  gtk_widget_action_set_enabled(GTK_WIDGET(self), "help.back", gtk_widget_get_prev_sibling(last) != NULL);
}

/* Where there is no `page`, it shows the `excuse`. Returns what scrolls it. */
static GtkWidget *push(HgHelp *self, GtkWidget *page, const char *excuse) {
  if (page == NULL)
    page = g_object_new(ADW_TYPE_STATUS_PAGE, "title", excuse, NULL);
  g_object_set(page, "margin-top", 24, "margin-bottom", 24, "margin-start", 24, "margin-end", 24, NULL);
  GtkWidget *clamp =
      g_object_new(ADW_TYPE_CLAMP, "maximum-size", 860, "tightening-threshold", 860, "child", page, NULL);
  GtkWidget *scroller =
      g_object_new(GTK_TYPE_SCROLLED_WINDOW, "hscrollbar-policy", GTK_POLICY_NEVER, "child", clamp, NULL);
  /* Pictures can shrink to nothing, and would. */
  gtk_scrollable_set_vscroll_policy(GTK_SCROLLABLE(gtk_widget_get_parent(clamp)), GTK_SCROLL_NATURAL);
  gtk_stack_add_child(GTK_STACK(self->trail), scroller);
  show_last(self);
  return scroller;
}

static gboolean scroll_to(GtkWidget *section, GdkFrameClock *clock, gpointer scroller) {
  graphene_rect_t bounds;
  if (gtk_widget_get_height(section) == 0 || !gtk_widget_compute_bounds(section, scroller, &bounds))
    return G_SOURCE_CONTINUE;
  gtk_adjustment_set_value(gtk_scrolled_window_get_vadjustment(scroller), bounds.origin.y - 12);
  return G_SOURCE_REMOVE;
}

static void open_page(GtkWidget *self, const char *action, GVariant *parameter) {
  const char *id = g_variant_get_string(parameter, NULL), *mark = strchr(id, '#');
  g_autofree char *folder = find_folder();
  GtkWidget *page = hg_mallard_page_new(folder, id);
  GtkWidget *scroller = push(HG_HELP(self), page, _("This page of the help is not installed"));
  gtk_widget_grab_focus(scroller);
  for (GtkWidget *part = page && mark ? gtk_widget_get_first_child(page) : NULL; part;
       part = gtk_widget_get_next_sibling(part))
    if (g_str_equal(gtk_widget_get_name(part), mark + 1))
      gtk_widget_add_tick_callback(part, scroll_to, scroller, NULL);
}

static void go_back(GtkWidget *widget, const char *action, GVariant *parameter) {
  HgHelp *self = HG_HELP(widget);
  gtk_stack_remove(GTK_STACK(self->trail), gtk_widget_get_last_child(self->trail));
  show_last(self);
  gtk_widget_grab_focus(gtk_widget_get_last_child(self->trail));
}

static void find(GtkWidget *self, const char *action, GVariant *parameter) {
  gtk_widget_grab_focus(HG_HELP(self)->search);
}

/* The matches take the place of those for the words as they were. */
static void on_search(HgHelp *self) {
  const char *words = gtk_editable_get_text(GTK_EDITABLE(self->search));
  GtkWidget *last = gtk_widget_get_last_child(self->trail);
  if (g_str_equal(gtk_widget_get_name(last), "matches"))
    gtk_stack_remove(GTK_STACK(self->trail), last);
  g_autofree char *folder = find_folder();
  if (*words)
    gtk_widget_set_name(push(self, hg_mallard_matches_new(folder, words), _("Nothing found")), "matches");
  else
    show_last(self);
}

static void hg_help_class_init(HgHelpClass *class) {
  GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);
  gtk_widget_class_install_action(widget, "help.open", "s", open_page);
  gtk_widget_class_install_action(widget, "help.back", NULL, go_back);
  gtk_widget_class_install_action(widget, "help.find", NULL, find);
  gtk_widget_class_add_binding_action(widget, GDK_KEY_Home, GDK_ALT_MASK, "help.open", "s", "index");
  gtk_widget_class_add_binding_action(widget, GDK_KEY_Left, GDK_ALT_MASK, "help.back", NULL);
  gtk_widget_class_add_binding_action(widget, GDK_KEY_f, GDK_CONTROL_MASK, "help.find", NULL);
  gtk_widget_class_add_binding_action(widget, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void add_button(GtkWidget *bar, const char *icon, const char *action, const char *name) {
  GtkWidget *button = gtk_button_new_from_icon_name(icon);
  gtk_actionable_set_detailed_action_name(GTK_ACTIONABLE(button), action);
  hg_widget_describe(button, name, name);
  gtk_header_bar_pack_start(GTK_HEADER_BAR(bar), button);
}

static void hg_help_init(HgHelp *self) {
  GtkWidget *bar = gtk_header_bar_new();
  add_button(bar, "go-previous-symbolic", "help.back", _("Back"));
  add_button(bar, "go-home-symbolic", "help.open::index", _("Contents"));
  self->search = g_object_new(GTK_TYPE_SEARCH_ENTRY, "placeholder-text", _("Search the help"), NULL);
  hg_widget_describe(self->search, _("Search the help"), NULL);
  g_signal_connect_object(self->search, "search-changed", G_CALLBACK(on_search), self, G_CONNECT_SWAPPED);
  g_signal_connect_object(self->search, "stop-search", G_CALLBACK(gtk_window_close), self, G_CONNECT_SWAPPED);
  gtk_header_bar_pack_end(GTK_HEADER_BAR(bar), self->search);
  self->trail = g_object_new(GTK_TYPE_STACK, "hhomogeneous", FALSE, "vhomogeneous", FALSE, NULL);
  g_object_set(self, "title", _("Help"), "titlebar", bar, "child", self->trail, "default-width", 860,
               "default-height", 640, "destroy-with-parent", TRUE, NULL);
  gtk_widget_activate_action(GTK_WIDGET(self), "help.open", "s", "index");
}

void hg_help_show(GtkWindow *parent) {
  g_autofree char *folder = find_folder();
  g_autoptr(GSubprocess) yelp = g_subprocess_new(G_SUBPROCESS_FLAGS_NONE, NULL, "yelp", folder, NULL);
  if (yelp == NULL)
    hg_dialog_present_roomy(g_object_new(HG_TYPE_HELP, "transient-for", parent, NULL));
}
