/* The cut line across a slab. */
#pragma once

#include "app/desk/desk.h"

/* Goes to the floor view, of a model that must have a floor, and lays a cut line there if there is none. */
void hg_slice_tool_prepare(HgDesk *desk);
