// SPDX-License-Identifier: GPL-3.0-or-later
#include "input/parsed.h"

#include <gtest/gtest.h>

namespace {

using namespace files;

Model cube_at(int x) {
  return box({x, 0, 0}, {x + 1, 1, 1});
}

// A cube at x = 0, 2, 4... after each of these lines.
std::string cubes_after(const Names& lines) {
  Model all;
  for (std::size_t i = 0; i < lines.size(); ++i)
    all = all + cube_at(2 * int(i));
  std::string text = obj_text(all);
  for (std::size_t i = 0; i < lines.size(); ++i)
    text.insert(text.find("\nf " + std::to_string(8 * i + 1) + ' ' + std::to_string(8 * i + 3)),
                '\n' + lines[i]);
  return text;
}

TEST(Objects, OfOneNameAreNumbered) {
  const std::string text = cubes_after({"o cube", "o left arm\ng skin", "o cube"});
  const Reading all = read("m.obj", text);
  EXPECT_EQ(names_of(all), Names({"cube#1", "left arm", "cube#2"}));
  EXPECT_EQ(all.objects.at(1).faces, 6U);
  EXPECT_EQ(read("m.obj", text, with_objects({"cube"})).outline(),
            outline(cube_at(0) + cube_at(4)));
  const Reading some = read("m.obj", text, with_objects({"cube#2", "left arm"}));
  EXPECT_EQ(some.outline(), outline(cube_at(2) + cube_at(4)));
  EXPECT_EQ(some.repairs, Names());
  EXPECT_EQ(names_of(some), names_of(all));
}

TEST(Objects, AreGroupsWhereThereIsAtMostOne) {
  const std::string text = cubes_after({"o all\ng a", "g default\ng b", "g a"});
  EXPECT_EQ(names_of(read("m.obj", text)), Names({"a", "b"}));
  EXPECT_EQ(read("m.obj", text, with_objects({"a"})).outline(), outline(cube_at(0) + cube_at(4)));
  EXPECT_EQ(read("m.obj", text, with_objects({"all"})).outline(),
            outline(cube_at(0) + cube_at(2) + cube_at(4)));
}

TEST(Objects, AreTheSolidsOfATextStl) {
  const std::string text = stl_text(shapes::triangulated(cube_at(0))) +
                           replaced(stl_text(shapes::triangulated(cube_at(2))), "a part", "lid");
  EXPECT_EQ(names_of(read("m.stl", text)), Names({"a part", "lid"}));
  EXPECT_EQ(read("m.stl", text, with_objects({"lid"})).outline(), outline(cube_at(2)));
}

TEST(Objects, KeepTheFilesNumbersForTheirFaces) {
  const std::string text = replaced(cubes_after({"o a", "o slope"}), "v 3 1 1", "v 4 2 3");
  const Reading alone = read("m.obj", text, with_objects({"slope"}));
  EXPECT_EQ(alone.status, Status::NOT_ORTHOGONAL);
  EXPECT_TRUE(alone.says("face 7 ")) << alone.message;
  EXPECT_TRUE(read("m.obj", text).says("face 7 "));
}

TEST(Objects, AreListedWhenTheModelIsRefused) {
  const std::string text = replaced(cubes_after({"o a", "o b", "o slope"}), "v 5 1 1", "v 6 2 3");
  EXPECT_EQ(read("m.obj", text).status, Status::NOT_ORTHOGONAL);
  EXPECT_EQ(names_of(read("m.obj", text)), Names({"a", "b", "slope"}));
  const Reading unknown = read("m.obj", text, with_objects({"a", "c"}));
  EXPECT_EQ(unknown.status, Status::INVALID_OPTION);
  EXPECT_TRUE(unknown.says("no object 'c': the file has 'a', 'b' and 'slope'")) << unknown.message;
  EXPECT_TRUE(read("m.off", off_text(cube()), with_objects({"a"})).says("no named objects"));
}

} // namespace
