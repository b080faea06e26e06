// SPDX-License-Identifier: GPL-3.0-or-later
// tinygltf itself, where it is only a header and no library to link.
#include <rapidjson/document.h>
#include <rapidjson/prettywriter.h>
#include <rapidjson/stringbuffer.h>

#include <fstream> // tinygltf uses it even without a file system

#define TINYGLTF_IMPLEMENTATION
#define TINYGLTF_USE_RAPIDJSON
#define TINYGLTF_USE_RAPIDJSON_CRTALLOCATOR // the other allocator is one for all threads
#define TINYGLTF_NO_INCLUDE_RAPIDJSON
#include <tiny_gltf.h>
