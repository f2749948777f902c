/* Where the files of ui/ and the examples are compiled in. */
#pragma once

#define HG_RESOURCES "/org/honegumi/Honegumi"
