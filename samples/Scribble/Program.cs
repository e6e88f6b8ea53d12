using MaxNorm.Samples.Scribble;

return await ScribbleCommand.RunAsync(args, Console.Out, Console.Error);
