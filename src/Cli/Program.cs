using Resolver.Cli;
using Resolver.Cli.Running;

return Application.Run(args, Terminal.OfProcess());
