using MaxNorm.Samples.Volumes;

return await new VolumesCommand(Console.Out, Console.Error).RunAsync(args);
