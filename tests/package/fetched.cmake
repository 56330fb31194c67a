# Tries the project in PROJECT_DIR with a Weft, SHARED or not, that it fetches from a local git repository.
include(${CMAKE_CURRENT_LIST_DIR}/steps.cmake)

copy_sources(${workDir}/weft)
set(git git -C weft -c user.name=Test -c user.email=test@example.invalid -c commit.gpgSign=false)
step(${git} init --quiet --initial-branch main)
step(${git} add --all)
step(${git} commit --quiet --message Weft)

try_project(${PROJECT_DIR} -DWEFT_REPOSITORY=file://${workDir}/weft -DBUILD_SHARED_LIBS=${SHARED})
clean_up()
