package dev.loopwright.dialect.elevenl.library;

import static dev.loopwright.dialect.elevenl.model.Types.BOOL;
import static dev.loopwright.dialect.elevenl.model.Types.STRING;

import dev.loopwright.ast.Expr;
import dev.loopwright.dialect.elevenl.rules.ExprBuilder;
import dev.loopwright.dialect.elevenl.rules.Lambdas;
import dev.loopwright.runtime.elevenl.Fs;
import dev.loopwright.runtime.elevenl.FsPath;
import dev.loopwright.runtime.elevenl.Os;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The modules {@code os}, {@code fs} and {@code fs:path}. */
final class SystemModules {
  private SystemModules() {}

  static @Nullable Expr function(Call call) {
    ExprBuilder code = call.code();
    return switch (call.name()) {
      case "os:" -> code.call(Os.class, "system", call.as(0, "command", STRING));
      case "os:getenv" ->
          code.call(
              Os.class, "getenv", call.as(0, "name", STRING), call.optional(1, "default", ""));
      case "os:setenv" ->
          code.call(Os.class, "setenv", call.as(0, "name", STRING), call.as(1, "value", STRING));
      case "os:environ" -> code.constant(Os.class, "ENVIRON");
      case "os:env_path_sep" -> code.constant(File.class, "pathSeparatorChar");
      case "fs:get_temp_dir" -> code.call(Fs.class, "tempDir");
      case "fs:list_dir" -> code.call(Fs.class, "listDir", call.optional(0, "path", "."));
      case "fs:walk_dir" -> walk(call);
      case "fs:is_dir" -> onPath(call, Fs.class, "isDir");
      case "fs:is_file" -> onPath(call, Fs.class, "isFile");
      case "fs:is_symlink" -> onPath(call, Fs.class, "isSymlink");
      case "fs:file_size" -> onPath(call, Fs.class, "fileSize");
      case "fs:create_dir" -> onPath(call, Fs.class, "createDir");
      case "fs:create_dirs" -> onPath(call, Fs.class, "createDirs");
      case "fs:remove_file" -> onPath(call, Fs.class, "removeFile");
      case "fs:remove_dir" -> onPath(call, Fs.class, "removeDir");
      case "fs:remove_all" -> code.call(Fs.class, "removeAll", call.as(0, "p", STRING));
      case "fs:rename" ->
          code.call(Fs.class, "rename", call.as(0, "old_p", STRING), call.as(1, "new_p", STRING));
      case "fs:path:sep" -> code.constant(File.class, "separatorChar");
      case "fs:path:join" ->
          code.call(FsPath.class, "join", call.as(0, "path1", STRING), call.as(1, "path2", STRING));
      case "fs:path:dir_name" -> onPath(call, FsPath.class, "dirName");
      case "fs:path:base_name" -> onPath(call, FsPath.class, "baseName");
      case "fs:path:absolute" -> onPath(call, FsPath.class, "absolute");
      case "fs:path:split_ext" -> onPath(call, FsPath.class, "splitExt");
      case "fs:path:relative" ->
          code.call(
              FsPath.class, "relative", call.as(0, "path", STRING), call.as(1, "base", STRING));
      default -> null;
    };
  }

  private static Expr onPath(Call call, Class<?> owner, String method) {
    return call.code().call(owner, method, call.as(0, "path", STRING));
  }

  private static Expr walk(Call call) {
    ExprBuilder code = call.code();
    List<Expr> arguments = new ArrayList<>(List.of(call.optional(0, "path", ".")));
    if (call.gives(1, "dir_filter")) {
      arguments.add(Lambdas.over(code, call.untyped(1, "dir_filter"), List.of(STRING), BOOL));
    }
    arguments.add(call.optional(2, "files_only", true));
    return code.call(Fs.class, "walkDir", arguments);
  }
}
