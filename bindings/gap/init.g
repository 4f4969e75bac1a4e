if not LoadKernelExtension("permgrp") then
  Error("permgrp: the kernel extension could not be loaded");
fi;
