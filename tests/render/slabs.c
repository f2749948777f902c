#include "picture.h"

#include "render/scene/slabs.h"

HG_TEST("/slabs/floors-share-a-slab-only-if-their-outlines-are-the-same") {
  g_autoptr(Picture) picture = picture_of(
      "3d", "<nodes><node id='0'/><node id='1' z='3'/><node id='2' z='6'/><node id='3' z='9'/></nodes>"
            "<members><member id='a' i='0' j='1' section='s'/><member id='b' i='1' j='2' section='s'/>"
            "<member id='c' i='2' j='3' section='s'/></members>"
            "<supports><support node='0' fix='all'/></supports><loads><case id='c'/></loads>"
            "<floors><floor id='A' z='3' outline='0 0 4 0 4 2 0 2'/>"
            "<floor id='B' z='6' outline='0 0 4 0 4 2 0 2'/>"
            "<floor id='C' z='9' outline='0 0 4 0 4 2 0 4'/></floors>");
  g_autoptr(HgSlabs) slabs = hg_slabs_new(picture->layout);
  g_assert_true(hg_slabs_get(slabs, 0) == hg_slabs_get(slabs, 1));
  hg_assert_close(hg_slabs_get(slabs, 1)->area, 8, 1e-12);
  hg_assert_close(hg_slabs_get(slabs, 2)->area, 12, 1e-12);
}
