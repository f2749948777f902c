/* A few lines about the thing under the pointer. */
#pragma once

#include "app/desk/desk.h"

char *hg_describe(HgDesk *desk, HgHit hit);
