#pragma once

namespace tsjni {

// Puts tsjni between Node and the three functions of the C library by which Node would act on the whole process.
void interceptNodeImports();

}  // namespace tsjni
