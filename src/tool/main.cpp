// SPDX-License-Identifier: GPL-3.0-or-later
#include "basics/failure.h"
#include "basics/parallel.h"
#include "tool/console.h"
#include "tool/outputs.h"
#include "tool/process.h"

#include <unistd.h>

#include <filesystem>

namespace CGAL::Epsilon_unfolding::tool {

namespace {

Answer answer_for(const std::string& input, Request request, Console& console) {
  request.settings.visitor = request.reading.visitor = request.drawing.visitor =
      console.visitor_for(input);
  return internal::guarded<Answer>([&](Answer& answer) {
    answer.input = input;
    if (request.verb == Verb::CHECK)
      run_check(std::move(request), answer);
    else if (request.verb == Verb::INFO)
      run_info(request, answer);
    else
      run_unfold(std::move(request), answer);
  });
}

int answer_all(Request request) {
  File_claims claims(request);
  require_sound_outputs(request, claims);
  request.drawing.approve_files = [&](const auto& files) { return claims.claim_pages(files); };
  Console console(request, request.inputs.size());
  internal::parallel_for(
      request.inputs.size(), request.settings.algorithm.threads,
      [&](std::size_t i) { console.deliver(i, answer_for(request.inputs[i], request, console)); });
  return console.finish();
}

void require_sound_inputs(const Request& request) {
  const std::size_t model_reads = request.model == "-" ? request.inputs.size() : 0;
  if (model_reads + std::count(request.inputs.begin(), request.inputs.end(), "-") > 1)
    throw internal::Failure(Status::INVALID_OPTION, "standard input can be read only once");
  const auto drawing = std::find_if(request.inputs.begin(), request.inputs.end(), is_drawing_path);
  if (drawing == request.inputs.end())
    return;
  std::error_code error;
  const bool lacks_option = request.inputs.size() > 1 && !std::filesystem::exists(*drawing, error);
  throw internal::Failure(
      Status::INVALID_OPTION,
      *drawing + " names a drawing, which is not read; " +
          (lacks_option ? "-o " + *drawing + " writes it"
           : request.verb == Verb::CHECK
               ? "give the net as FOLD, OFF or OBJ"
               : "give the model as OFF, OBJ, STL, PLY, VOX, glTF, 3MF or FOLD"));
}

int run(const std::vector<std::string>& arguments) {
  Request request;
  // Known before parsing, so that wrong usage gets its object too.
  const auto options_end = std::find(arguments.begin(), arguments.end(), "--");
  request.json = std::find(arguments.begin(), options_end, "--json") != options_end;
  promise_json(request.json);
  prepare_process();
  try {
    if (const std::string text = parse_arguments(arguments, request); !text.empty())
      return print(STDOUT_FILENO, text) ? 0 : exit_code(Status::UNWRITABLE);
    promise_json(request.json);
    require_sound_inputs(request);
    return answer_all(request);
  } catch (...) {
    Answer answer;
    static_cast<Outcome&>(answer) = internal::outcome_of_current_exception();
    Console console(request, 1);
    console.deliver(0, std::move(answer));
    return console.finish();
  }
}

} // namespace

} // namespace CGAL::Epsilon_unfolding::tool

int main(int argc, char** argv) {
  return CGAL::Epsilon_unfolding::tool::run({argv + std::min(argc, 1), argv + argc});
}
