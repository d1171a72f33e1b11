// Several pages share each of these, so the build would make a script of each. A request costs more than their
// few bytes do in the first script. None may import the engine.
import '../core/drafts/open-drafts';
import '../core/project-lists';
import '../ui/download';
import '../ui/load-state';
import '../ui/terms.texts';
import '../ui/toasts';
