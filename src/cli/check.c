#include "cli/command.h"

static HgExit check(const HgCliCommand *command, char ***arguments) {
  if (!hg_cli_parse(command, NULL, arguments))
    return HG_EXIT_WRONG_CALL;
  g_autoptr(HgLayout) layout = NULL;
  return hg_cli_load((*arguments)[1], &layout);
}

const HgCliCommand hg_cli_check = {"check", "MODEL", N_("List the errors and warnings of a model"), check};
