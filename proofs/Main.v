(* The two theorems. The Makefile requires each to be reported closed: it rests on no axiom. *)

From Certify Require Import Claims Statement Computing Check.
From Certify Require Soundness Existence.

(* Nothing is assumed about the hints. *)
Theorem checker_is_sound : forall claimed hints, check claimed hints = Accepted -> valid claimed.
Proof. exact Soundness.check_sound. Qed.

Theorem rock_extensions_exist : rock_extension_theorem.
Proof. exact Existence.rock_extension_exists. Qed.

Redirect "checker_is_sound" Print Assumptions checker_is_sound.
Redirect "rock_extensions_exist" Print Assumptions rock_extensions_exist.
